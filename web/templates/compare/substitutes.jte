@import partproof.web.http.Html
@import partproof.text.Text
@import partproof.view.Links
@param partproof.web.compare.SubstitutesPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = Text.of("page.compare:substitutes.title", page.part().number()), content = @`
  <h1>${Html.of("page.compare:substitutes.substitutes", Links.part(page.part()), page.part().number())}</h1>
  <p class="lede">${Text.of("page.compare:substitutes.least_change_least_doubt")}</p>
  <table class="stack">
    <thead><tr><th>${Text.of("page.compare:substitutes.part")}</th><th>${Text.of("page.compare:substitutes.verdict")}</th><th>${Text.of("page.compare:substitutes.what_takes")}</th><th></th></tr></thead>
    <tbody>
      @for(var substitution : page.ranked())
        <tr>
          <th scope="row"><a class="number" href="${Links.part(substitution.substitute())}">${substitution.substitute().number()}</a></th>
          <td>@template.compare.outcome(substitution.outcome())</td>
          <td class="wide">${substitution.details().text()}</td>
          <td><a href="${Links.compare(java.util.List.of(page.part().orderedReference(), substitution.substitute().orderedReference()))}">${Text.of("page.compare:substitutes.compare")}</a></td>
        </tr>
      @endfor
    </tbody>
  </table>
`)
