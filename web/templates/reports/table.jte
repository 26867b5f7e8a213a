@import partproof.web.http.Links
@import partproof.web.http.Words
@param java.util.List<partproof.report.SavedReport> reports
<table class="stack">
  <thead><tr><th>Report</th><th>Verdict</th><th>Check</th><th>Input</th><th>Against</th><th>Filed</th></tr></thead>
  <tbody>
    @for(var saved : reports)
      <tr>
        <th scope="row"><a href="${Links.report(saved.id())}">Report ${saved.id()}</a></th>
        <td>@template.common.verdict(saved.report().verdict())</td>
        <td data-label="Check">${saved.kind()}</td>
        <td data-label="Input">@for(var input : saved.inputs())<div>${input.name()}</div>@endfor</td>
        <td data-label="Against" class="wide">${String.join(", ", saved.report().parts())}</td>
        <td data-label="Filed" class="wide">${Words.time(saved.stamp().when())} by ${saved.stamp().who()}</td>
      </tr>
    @endfor
  </tbody>
</table>
