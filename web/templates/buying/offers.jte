@import partproof.text.Text
@import partproof.view.Links
@param partproof.web.buying.BuyingPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = page.mpn(), content = @`
  @if(page.hasSheet())
    <h1 class="number"><a href="${Links.part(page.mpn())}">${page.mpn()}</a></h1>
  @else
    <h1 class="number">${page.mpn()}</h1>
    <p class="lede">${Text.of("page.buying:offers.number_no_datasheet_offers")}</p>
  @endif
  @if(!page.refusal().general().isEmpty())<p class="notice error" role="alert">${page.refusal().general()}</p>@endif
  @template.buying.section(page, visit)
`)
