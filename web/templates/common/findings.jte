@import partproof.text.Text
@import java.util.List
@import java.util.function.Function
@import partproof.part.Evidence
@import partproof.report.Finding
@import partproof.render.FindingRow
@param List<Finding> findings
@param Function<Evidence, String> link
@param boolean numbered = false
<table class="stack findings">
  <thead>
    <tr><th>${Text.of("page.common:findings.verdict")}</th><th>${Text.of("page.common:findings.finding")}</th><th>${Text.of("page.common:findings.found")}</th><th>${Text.of("page.common:findings.limit")}</th><th>${Text.of("page.common:findings.margin")}</th></tr>
  </thead>
  <tbody>
    @for(int row = 1; row <= findings.size(); row++)
      !{var finding = findings.get(row - 1); var cells = new FindingRow(finding);}
      <tr id="${numbered ? "finding-" + row : null}">
        <td>@template.common.verdict(finding.verdict())@if(finding.effect() != null) <strong class="effect" title="${finding.effect().meaning()}">${cells.effect()}</strong>@endif</td>
        <td class="wide">
          <div>@if(numbered)<span class="number">${row}.</span> @endif<strong>${finding.subject()}</strong> <code class="faint">${finding.rule()}</code>@if(finding.location() != null) <span class="faint location">${Text.of("page.common:findings.at", cells.location())}</span>@endif</div>
          <div>${cells.message()}</div>
          @if(finding.waiver() != null)
            <div class="waiver"><strong>${cells.waiver()}</strong></div>
          @endif
          @if(!finding.fix().isEmpty())
            <div class="fix"><strong>${Text.of("page.common:findings.do")}</strong> ${cells.fix()}</div>
          @endif
          @if(finding.evidence() != null)
            @template.common.evidence(finding.evidence(), link.apply(finding.evidence()))
          @endif
        </td>
        <td class="figure" data-label="${Text.of("page.common:findings.found")}">${cells.found()}</td>
        <td class="figure" data-label="${Text.of("page.common:findings.limit")}">${cells.limit()}</td>
        <td class="figure" data-label="${Text.of("page.common:findings.margin")}">${cells.margin()}</td>
      </tr>
    @endfor
  </tbody>
</table>
