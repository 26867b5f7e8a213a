@import partproof.web.http.Links
@import partproof.web.http.Words
@param partproof.web.compare.ChangesPage page
@param partproof.web.http.Visit visit
!{var changes = page.changes();}
@template.layout(visit = visit, title = "Changes to " + changes.to().mpn(), head = @`<link rel="stylesheet" href="/static/css/compare.css">`, content = @`
  <h1><span class="number">${changes.to().mpn()}</span>: from revision ${changes.from().revision()} to ${changes.to().revision()}</h1>
  <h2>Saved reports on ${changes.from().revision()}</h2>
  @if(changes.reports().isEmpty())
    <p class="faint">There are none.</p>
  @else
    <table class="stack">
      <thead><tr><th>Report</th><th>Filed</th><th>Verdict then</th><th>Rules that rest on a changed value</th></tr></thead>
      <tbody>
        @for(var touched : changes.reports())
          <tr>
            <th scope="row"><a href="${Links.report(touched.report().id())}">${touched.report().kind()} report ${touched.report().id()}</a></th>
            <td>${Words.time(touched.report().stamp().when())}</td>
            <td>@template.common.verdict(touched.report().report().verdict())</td>
            <td class="wide">${touched.rules().isEmpty() ? "none" : String.join(", ", touched.rules())}</td>
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
  <h2>${Words.count(changes.changed().size(), "changed value")}</h2>
  @template.compare.rows(java.util.List.of(changes.from(), changes.to()), changes.changed())
`)
