@import partproof.text.Text
@import partproof.text.Message
@import java.util.List
@import partproof.report.Verdict
@import partproof.render.Words
@import partproof.render.pdf.PrintedTable
@param partproof.render.pdf.PdfReport pdf
@param java.time.Instant now
!{var saved = pdf.saved(); var report = saved.report(); var outline = new partproof.render.Outline(report); var datasheets = pdf.datasheets();}
<!DOCTYPE html>
<html lang="en">
<head><title>${pdf.name()}</title><meta name="author" content="${saved.stamp().who()}"></head>
<body>
  <div id="footer">${pdf.footer()}</div>
  <div class="brand">Partproof</div>
  <h1>${pdf.title()} @if(saved.filed())<span class="aside">${Text.of("page.pdf:report.report", saved.id())}</span>@endif</h1>
  <div class="outcome ${report.verdict().label()}">
    <div class="verdict">${report.verdict().label()}</div>
    <p><strong>${pdf.opening().headline()}</strong></p>
    <p>
      @for(Verdict verdict : List.of(Verdict.FAIL, Verdict.UNKNOWN, Verdict.WARN))${report.with(verdict).size()} ${verdict.label()} · @endfor
      ${report.with(Verdict.PASS).size()} ${Verdict.PASS.label()}
      @if(report.waived() > 0) · <strong>${Text.of("page.pdf:report.waived_after_waivers", report.waived(), report.verdictAfterWaivers().label())}</strong>@endif
    </p>
    @for(var coverage : partproof.report.Coverage.of(report).stream().toList())<p>${coverage.describe()}</p>@endfor
  </div>
  @for(var table : pdf.opening().tables())@template.pdf.table(PrintedTable.of(table))@endfor
  @template.pdf.findings(pdf.failed())
  @if(!outline.questions().isEmpty())<h2>${Text.of("page.pdf:report.questions")}</h2>@endif
  @for(var question : outline.questions())
    <div class="question">
      <p><strong>${question.text().text()}</strong></p>
      @if(!question.passes().isEmpty())<p>${Text.of("page.pdf:report.would_pass", question.passes())}</p>@endif
      <p class="faint">${Text.of("page.pdf:report.for_it", question.findings().size(), outline.waitingRules(question))}</p>
    </div>
  @endfor
  @template.pdf.findings(pdf.waiting())
  @template.pdf.findings(pdf.warned())
  @template.pdf.table(pdf.printedWaivers())
  <h2>${Text.of("page.pdf:report.what_covered")}</h2>
  <table class="facts">
    <tr><th>${Text.of(saved.filed() ? "page.pdf:report.filed" : "page.pdf:report.checked")}</th><td>${Text.of("page.pdf:report.by", Words.time(saved.stamp().when()), saved.stamp().who())}</td></tr>
    @if(saved.filed())<tr><th>${Text.of("page.pdf:report.printed")}</th><td>${Text.of("page.pdf:report.waivers_they_then_stood", Words.time(now))}</td></tr>@endif
    @for(var input : saved.inputs())
      <tr><th>${Text.of("page.pdf:report.input")}</th><td><strong>${input.name()}</strong><div class="sum faint">SHA-256 ${input.sha256()}</div></td></tr>
    @endfor
    @if(!report.parts().isEmpty())<tr><th>${Text.of("page.pdf:report.against")}</th><td>${datasheets.isLong() ? Text.of("page.pdf:report.parts_which_appendix_lists", report.parts().size()) : Message.list(report.parts()).text()}</td></tr>@endif
    @for(var option : saved.options().entrySet())
      <tr><th>${Text.optionLabel(option.getKey())}</th><td>${option.getValue()}</td></tr>
    @endfor
  </table>
  <p id="spelled" class="faint">${Text.of("page.pdf:report.character_report_fonts_lack")}</p>
  <div>
    @for(var picture : pdf.pictures())
      <div class="picture"><h3>${picture.title()}</h3>${picture.body()}<p class="caption">${picture.caption()}</p></div>
    @endfor
  </div>
  @template.pdf.findings(pdf.passed())
  @for(var table : pdf.tables())@template.pdf.table(PrintedTable.of(table))@endfor
  @if(datasheets.isLong())
    @template.pdf.table(datasheets)
  @elseif(!saved.parts().isEmpty())
    <h2>${Text.of("page.pdf:report.datasheets")}</h2>
    <table class="listed">
      <thead><tr><th width="24%">${Text.of("page.pdf:report.part")}</th><th width="10%">${Text.of("page.pdf:report.revision")}</th><th>${Text.of("page.pdf:report.document")}</th></tr></thead>
      <tbody>
        @for(var part : saved.parts().stream().distinct().toList())
          <tr><td><strong>${part.mpn()}</strong></td><td>${part.revision()}</td><td>${part.source().name()}<div class="faint">SHA-256 ${part.source().sha256()}</div></td></tr>
        @endfor
      </tbody>
    </table>
  @endif
  <table class="signatures"><tr><td>${Text.of("page.pdf:report.reviewed")}</td><td class="gap"></td><td>${Text.of("page.pdf:report.signature")}</td><td class="gap"></td><td>${Text.of("page.pdf:report.date")}</td></tr></table>
</body>
</html>
