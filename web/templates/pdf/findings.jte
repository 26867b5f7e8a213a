@import partproof.web.reports.FindingCells
@param String heading
@param java.util.List<partproof.report.Finding> findings
@param boolean numbered
@if(!findings.isEmpty())
  <h2>${heading}</h2>
  <table>
    <thead><tr><th width="10%">Verdict</th><th>Finding</th><th width="12%">Found</th><th width="13%">Limit</th><th width="10%">Margin</th></tr></thead>
    <tbody>
      @for(int row = 1; row <= findings.size(); row++)
        !{var finding = findings.get(row - 1); var cells = FindingCells.of(finding);}
        <tr>
          <td><span class="verdict ${finding.verdict().label()}">${finding.verdict().label()}</span>@if(finding.effect() != null)<div><strong>${finding.effect().label()}</strong></div>@endif</td>
          <td>
            <div><strong>@if(numbered)${row}. @endif${finding.subject()}</strong> <span class="faint">${finding.rule()}@if(finding.location() != null) at ${finding.location().describe()}@endif</span></div>
            <div>${cells.message()}</div>
            @if(finding.waiver() != null)<div class="waiver">${finding.waiver().describe()}</div>@endif
            @if(!finding.fix().isEmpty())<div><strong>To do:</strong> ${cells.fix()}</div>@endif
            @if(finding.evidence() != null)<div class="evidence">${finding.evidence().cite()}</div>@endif
          </td>
          <td>${cells.found()}</td>
          <td>${cells.limit()}</td>
          <td>${cells.margin()}</td>
        </tr>
      @endfor
    </tbody>
  </table>
@endif
