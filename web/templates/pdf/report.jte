@import java.util.List
@import partproof.report.Verdict
@import partproof.web.http.FieldNames
@import partproof.web.http.Words
@import partproof.web.pdf.PrintedTable
@import partproof.web.reports.ReportPage
@param partproof.web.pdf.PdfReport pdf
@param java.time.Instant now
!{var saved = pdf.saved(); var report = saved.report(); var datasheets = pdf.datasheets();}
<!DOCTYPE html>
<html lang="en">
<head><title>${pdf.name()}</title><meta name="author" content="${saved.stamp().who()}"></head>
<body>
  <div id="footer">${pdf.footer()}</div>
  <div class="brand">Partproof</div>
  <h1>${pdf.title()} @if(saved.filed())<span class="aside">report ${saved.id()}</span>@endif</h1>
  <div class="outcome ${report.verdict().label()}">
    <div class="verdict">${report.verdict().label()}</div>
    <p><strong>${ReportPage.meaning(report)}</strong></p>
    <p>
      @for(Verdict verdict : List.of(Verdict.FAIL, Verdict.UNKNOWN, Verdict.WARN))${pdf.with(verdict).size()} ${verdict.label()} · @endfor
      ${pdf.with(Verdict.PASS).size()} pass
      @if(report.waived() > 0) · <strong>${report.waived()} waived; after waivers: ${report.verdictAfterWaivers().label()}</strong>@endif
    </p>
    @for(var coverage : partproof.report.Coverage.of(report).stream().toList())<p>${coverage.describe()}</p>@endfor
  </div>
  <table class="facts">
    <tr><th>${saved.filed() ? "Filed" : "Checked"}</th><td>${Words.time(saved.stamp().when())} by ${saved.stamp().who()}</td></tr>
    @if(saved.filed())<tr><th>Printed</th><td>${Words.time(now)}, with the waivers as they then stood</td></tr>@endif
    @for(var input : saved.inputs())
      <tr><th>Input</th><td><strong>${input.name()}</strong><div class="sum faint">SHA-256 ${input.sha256()}</div></td></tr>
    @endfor
    @if(!report.parts().isEmpty())<tr><th>Against</th><td>${datasheets.isLong() ? report.parts().size() + " parts, which the appendix lists" : String.join(", ", report.parts())}</td></tr>@endif
    @for(var option : saved.options().entrySet())
      <tr><th>${FieldNames.label(option.getKey())}</th><td>${option.getValue()}</td></tr>
    @endfor
  </table>
  <p id="spelled" class="faint">A character that this report's fonts lack is printed as its Unicode number, in square brackets.</p>
  <div>
    @for(var picture : pdf.pictures())
      <div class="picture"><h3>${picture.title()}</h3>${picture.body()}<p class="caption">${picture.caption()}</p></div>
    @endfor
  </div>
  @template.pdf.findings(pdf.attention())
  @if(!pdf.flags().isEmpty())
    <p class="faint">The findings name fields of this check's form. On the command line, ${String.join(", ", pdf.flags())}.</p>
  @endif
  @template.pdf.table(pdf.printedWaivers())
  @template.pdf.findings(pdf.passed())
  @for(var table : pdf.tables())@template.pdf.table(PrintedTable.of(table))@endfor
  @if(datasheets.isLong())
    @template.pdf.table(datasheets)
  @elseif(!saved.parts().isEmpty())
    <h2>Datasheets</h2>
    <table class="listed">
      <thead><tr><th width="24%">Part</th><th width="10%">Revision</th><th>Document</th></tr></thead>
      <tbody>
        @for(var part : saved.parts().stream().distinct().toList())
          <tr><td><strong>${part.mpn()}</strong></td><td>${part.revision()}</td><td>${part.source().name()}<div class="faint">SHA-256 ${part.source().sha256()}</div></td></tr>
        @endfor
      </tbody>
    </table>
  @endif
  <table class="signatures"><tr><td>Reviewed by</td><td class="gap"></td><td>Signature</td><td class="gap"></td><td>Date</td></tr></table>
</body>
</html>
