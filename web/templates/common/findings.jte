@import java.util.List
@import java.util.function.Function
@import partproof.part.Evidence
@import partproof.report.Finding
@import partproof.web.reports.FindingCells
@param List<Finding> findings
@param Function<Evidence, String> link
@param boolean numbered = false
<table class="stack findings">
  <thead>
    <tr><th>Verdict</th><th>Finding</th><th>Found</th><th>Limit</th><th>Margin</th></tr>
  </thead>
  <tbody>
    @for(int row = 1; row <= findings.size(); row++)
      !{var finding = findings.get(row - 1); var cells = FindingCells.of(finding);}
      <tr id="${numbered ? "finding-" + row : null}">
        <td>@template.common.verdict(finding.verdict())@if(finding.effect() != null) <strong class="effect" title="${finding.effect().meaning()}">${finding.effect().label()}</strong>@endif</td>
        <td class="wide">
          <div>@if(numbered)<span class="number">${row}.</span> @endif<strong>${finding.subject()}</strong> <code class="faint">${finding.rule()}</code>@if(finding.location() != null) <span class="faint location">at ${finding.location().describe()}</span>@endif</div>
          <div>${cells.message()}</div>
          @if(finding.waiver() != null)
            <div class="waiver"><strong>${finding.waiver().describe()}</strong></div>
          @endif
          @if(!finding.fix().isEmpty())
            <div class="fix"><strong>To do:</strong> ${cells.fix()}</div>
          @endif
          @if(finding.evidence() != null)
            @template.common.evidence(finding.evidence(), link.apply(finding.evidence()))
          @endif
        </td>
        <td class="figure" data-label="Found">${cells.found()}</td>
        <td class="figure" data-label="Limit">${cells.limit()}</td>
        <td class="figure" data-label="Margin">${cells.margin()}</td>
      </tr>
    @endfor
  </tbody>
</table>
