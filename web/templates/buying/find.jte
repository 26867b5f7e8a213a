@import partproof.text.Text
@param partproof.web.buying.FindOffersPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = Text.of("page.buying:section.offers"), content = @`
  <div class="heading">
    <h1>${Text.of("page.buying:section.offers")}</h1>
    <div class="actions"><a class="button" href="/import/offers">${Text.of("page.buying:section.import_price_list")}</a></div>
  </div>
  <form class="card narrow" action="/offers">
    @template.form.text(name = "number", label = Text.of("page.buying:find.part_number"), value = "", hint = Text.of("page.buying:find.needs_no_datasheet"), asked = true)
    <button class="primary">${Text.of("page.buying:find.show_add_offers")}</button>
  </form>
`)
