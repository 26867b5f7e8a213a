@import partproof.web.reports.FindingCells
@import partproof.web.pdf.PrintedFindings
@param PrintedFindings printed
!{var findings = printed.inBody();}
@if(!findings.isEmpty())
  <h2>${printed.heading()}</h2>
  @if(printed.table().isLong())<p><strong>This list is abridged. The appendix has all ${printed.findings().size()} findings in full.</strong></p>@endif
  <table>
    <thead><tr><th width="10%">Verdict</th><th>Finding</th><th width="12%">Found</th><th width="13%">Limit</th><th width="10%">Margin</th></tr></thead>
    <tbody>
      @for(int row = 1; row <= findings.size(); row++)
        !{var finding = findings.get(row - 1); var cells = FindingCells.of(finding);}
        <tr>
          <td><span class="verdict ${finding.verdict().label()}">${finding.verdict().label()}</span>@if(finding.effect() != null)<div><strong>${finding.effect().label()}</strong></div>@endif</td>
          <td>
            <div><strong>@if(printed.numbered())${row}. @endif${PrintedFindings.brief(finding.subject())}</strong> <span class="faint">${finding.rule()}@if(finding.location() != null) at ${finding.location().describe()}@endif</span></div>
            <div>${PrintedFindings.brief(cells.message())}</div>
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
