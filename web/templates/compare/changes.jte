@import partproof.web.http.Html
@import partproof.text.Text
@import partproof.view.Links
@import partproof.render.Words
@param partproof.web.compare.ChangesPage page
@param partproof.web.http.Visit visit
!{var changes = page.changes();}
@template.layout(visit = visit, title = Text.of("page.compare:changes.changes", changes.to().mpn()), head = @`<link rel="stylesheet" href="/static/css/compare.css">`, content = @`
  <h1>${Html.of("page.compare:changes.heading", changes.to().mpn(), changes.from().revision(), changes.to().revision())}</h1>
  <h2>${Text.of("page.compare:changes.saved_reports", changes.from().revision())}</h2>
  @if(changes.reports().isEmpty())
    <p class="faint">${Text.of("page.compare:changes.there_none")}</p>
  @else
    <table class="stack">
      <thead><tr><th>${Text.of("page.compare:changes.report")}</th><th>${Text.of("page.compare:changes.filed")}</th><th>${Text.of("page.compare:changes.verdict_then")}</th><th>${Text.of("page.compare:changes.rules_rest_changed_value")}</th></tr></thead>
      <tbody>
        @for(var affected : changes.reports())
          <tr>
            <th scope="row"><a href="${Links.report(affected.report().id())}">${Text.of("page.compare:changes.report_2", affected.report().kind(), affected.report().id())}</a></th>
            <td>${Words.time(affected.report().stamp().when())}</td>
            <td>@template.common.verdict(affected.report().report().verdict())</td>
            <td class="wide">${affected.rules().isEmpty() ? Text.of("page.compare:changes.none") : String.join(", ", affected.rules())}</td>
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
  <h2>${Text.of("page.compare:changes.changed", changes.changed().size())}</h2>
  @template.compare.rows(java.util.List.of(changes.from(), changes.to()), changes.changed())
`)
