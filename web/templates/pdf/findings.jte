@import partproof.text.Text
@import partproof.render.FindingRow
@import partproof.render.pdf.PrintedFindings
@param PrintedFindings printed
!{var findings = printed.inBody();}
@if(!findings.isEmpty())
  <h2>${printed.heading()}</h2>
  @if(printed.table().isLong())<p><strong>${Text.of("page.pdf:findings.list_abridged_appendix_all", printed.findings().size())}</strong></p>@endif
  <table>
    <thead><tr><th width="10%">${Text.of("page.pdf:findings.verdict")}</th><th>${Text.of("page.pdf:findings.finding")}</th><th width="12%">${Text.of("page.pdf:findings.found")}</th><th width="13%">${Text.of("page.pdf:findings.limit")}</th><th width="10%">${Text.of("page.pdf:findings.margin")}</th></tr></thead>
    <tbody>
      @for(int row = 1; row <= findings.size(); row++)
        !{var finding = findings.get(row - 1); var cells = new FindingRow(finding);}
        <tr>
          <td><span class="verdict ${finding.verdict().label()}">${finding.verdict().label()}</span>@if(finding.effect() != null)<div><strong>${cells.effect()}</strong></div>@endif</td>
          <td>
            <div><strong>@if(printed.first() > 0)${printed.first() + row - 1}. @endif${PrintedFindings.brief(finding.subject())}</strong> <span class="faint">${finding.rule()}@if(finding.location() != null) ${Text.of("page.pdf:findings.at", cells.location())}@endif</span></div>
            <div>${PrintedFindings.brief(cells.message())}</div>
            @if(finding.waiver() != null)<div class="waiver">${cells.waiver()}</div>@endif
            @if(!finding.fix().isEmpty())<div><strong>${Text.of("page.pdf:findings.do")}</strong> ${cells.fix()}</div>@endif
            @if(finding.evidence() != null)<div class="evidence">${cells.evidence()}</div>@endif
          </td>
          <td>${cells.found()}</td>
          <td>${cells.limit()}</td>
          <td>${cells.margin()}</td>
        </tr>
      @endfor
    </tbody>
  </table>
@endif
