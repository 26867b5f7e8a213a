@import partproof.text.Text
@import java.util.List
@import java.util.function.Function
@import partproof.part.Evidence
@import partproof.report.Finding
@import partproof.render.FindingRow
@param List<Finding> findings
@param Function<Evidence, String> link
<%-- The number by which pictures refer to a finding, and its own picture; each may give null. --%>
@param Function<Finding, Integer> number = null
@param Function<Finding, partproof.render.draw.Picture> closeUp = null
<table class="stack findings">
  <thead>
    <tr><th>${Text.of("page.common:findings.verdict")}</th><th>${Text.of("page.common:findings.finding")}</th><th>${Text.of("page.common:findings.found")}</th><th>${Text.of("page.common:findings.limit")}</th><th>${Text.of("page.common:findings.margin")}</th></tr>
  </thead>
  <tbody>
    @for(var finding : findings)
      !{var cells = new FindingRow(finding); var row = number == null ? null : number.apply(finding); var numbered = row != null; var picture = closeUp == null ? null : closeUp.apply(finding);}
      <tr id="${numbered ? "finding-" + row : null}">
        <td>@template.common.verdict(finding.verdict())@if(finding.effect() != null) <strong class="effect" title="${finding.effect().meaning()}">${cells.effect()}</strong>@endif</td>
        <td class="wide">
          @if(picture != null)<figure class="close-up">${picture.body()}</figure>@endif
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
