@import partproof.text.Text
@import partproof.view.Links
@import partproof.render.Words
@param java.util.List<partproof.report.SavedReport> reports
<table class="stack">
  <thead><tr><th>${Text.of("page.reports:table.report")}</th><th>${Text.of("page.reports:table.verdict")}</th><th>${Text.of("page.reports:table.check")}</th><th>${Text.of("page.reports:table.input")}</th><th>${Text.of("page.reports:table.against")}</th><th>${Text.of("page.reports:table.filed")}</th></tr></thead>
  <tbody>
    @for(var saved : reports)
      <tr>
        <th scope="row"><a href="${Links.report(saved.id())}">${Text.of("page.reports:table.report_2", saved.id())}</a></th>
        <td>@template.common.verdict(saved.report().verdict())</td>
        <td data-label="${Text.of("page.reports:table.check")}">${saved.kind()}</td>
        <td data-label="${Text.of("page.reports:table.input")}">@for(var input : saved.inputs())<div>${input.name()}</div>@endfor</td>
        <td data-label="${Text.of("page.reports:table.against")}" class="wide">${String.join(", ", saved.report().parts())}</td>
        <td data-label="${Text.of("page.reports:table.filed")}" class="wide">${Text.of("page.reports:table.by", Words.time(saved.stamp().when()), saved.stamp().who())}</td>
      </tr>
    @endfor
  </tbody>
</table>
