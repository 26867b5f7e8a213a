@import partproof.web.http.Access
@import partproof.web.http.Links
@import partproof.web.http.Words
@param partproof.web.bulk.BulkOffersPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = "Import offers", content = @`
  <h1>Import offers</h1>
  <p class="lede">A row for each price break, or columns such as 100+. Nothing is stored if a row is bad.</p>
  @if(!page.stored().isEmpty())
    <p class="notice" role="status">Stored ${Words.count(page.stored().size(), "offer")}.</p>
    <table class="stack">
      <thead><tr><th>Part</th><th>Supplier</th><th>Order code</th><th>Prices</th></tr></thead>
      <tbody>
        @for(var line : page.stored())
          <tr>
            <th scope="row" class="wide"><a href="${Links.part(line.mpn())}#offers">${line.mpn()}</a></th>
            <td data-label="Supplier">${line.offer().supplier()}</td>
            <td data-label="Order code">${line.offer().orderCode()}</td>
            <td data-label="Prices">${line.offer().describePrices()} ${line.offer().currency()}</td>
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
  <div class="card narrow">
    @template.form.post(visit = visit, access = Access.EDIT_OFFERS, action = "/import/offers", submit = "Import", error = page.error(), fields = @`
      @template.form.file(label = "Price list", hint = "A workbook or CSV with Part, Supplier, Currency and Price; perhaps Order code, Quantity, MOQ and Lead time.", held = null)
    `)
  </div>
`)
