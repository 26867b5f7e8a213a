@import partproof.text.Text
@import partproof.view.Links
@param partproof.web.http.Problem page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = page.status().getMessage(), content = @`
  <h1>${page.status().getMessage()}</h1>
  <p class="notice error" role="alert">${page.message()}</p>
  <p class="actions">
    @for(String suggestion : page.suggestions())
      <a class="button primary" href="${Links.part(suggestion)}">${suggestion}</a>
    @endfor
    @if(page.code().equals("unauthorized"))
      <a class="button primary" href="/login">${Text.of("page.site:problem.log")}</a>
    @else
      <a class="button" href="/parts">${Text.of("page.site:problem.all_parts")}</a>
    @endif
  </p>
`)
