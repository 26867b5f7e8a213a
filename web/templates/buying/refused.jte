@import partproof.view.Links
@param partproof.web.buying.BuyingPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = page.mpn(), content = @`
  <h1 class="number"><a href="${Links.part(page.mpn())}">${page.mpn()}</a></h1>
  <p class="notice error" role="alert">${page.error()}</p>
  @template.buying.section(page, visit)
`)
