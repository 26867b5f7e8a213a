@import partproof.web.http.Access
@import partproof.web.http.Links
@import partproof.web.http.Words
@param partproof.web.bulk.BulkOffersPage page
@param partproof.web.http.Visit visit
!{var result = page.result();}
!{var form = page.form();}
@template.layout(visit = visit, title = "Import offers", content = @`
  <h1>Import offers</h1>
  <p class="lede">A price list or a distributor's order. You see what will change before anything is stored.</p>
  @template.buying.importForm(visit = visit, access = Access.EDIT_OFFERS, action = "/import/offers", form = form, store = result == null || form.stored() ? "" : "Store " + Words.count(result.changes().size(), "offer"), fields = @`
    @template.form.file(label = "Price list", hint = "A workbook or CSV with Part and Price; perhaps Supplier, Currency, Order code, Quantity, MOQ and Lead time.", held = form.held())
    @template.form.encoding(held = form.held())
    <div class="fields">
      @template.form.text(name = "supplier", label = "Supplier", value = form.stored() ? "" : page.options().supplier(), hint = "Where the file names none.")
      @template.form.text(name = "currency", label = "Currency", value = form.stored() ? "" : page.options().currency(), hint = "Where the file names none.", choices = java.util.List.of("CNY", "EUR", "USD"))
    </div>
    <p><label class="tick"><input type="checkbox" name="skip-unknown" value="yes" checked="${page.options().skipUnknown()}"> Skip unknown parts</label></p>
    <p><label class="tick"><input type="checkbox" name="replace" value="yes" checked="${!form.stored() && page.options().replace()}"> Drop the breaks, MOQ and lead time that the file leaves out</label></p>
  `)
  @if(result != null)
    @if(form.stored())
      <p class="notice" role="status">Stored ${Words.count(result.changes().size(), "offer")}.</p>
    @else
      <h2>Preview <span class="aside">${result.summary()}</span></h2>
    @endif
    @for(String warning : result.warnings())<p class="notice">${warning}</p>@endfor
    @if(!result.notRead().isEmpty())<p class="notice">Not read: ${String.join(", ", result.notRead())}.</p>@endif
    @if(page.shown().size() < result.changes().size())<p class="faint">${page.shown().size()} of ${result.changes().size()} offers are shown.</p>@endif
    <table class="stack">
      <thead><tr><th>Part</th><th>Supplier</th><th>Order code</th><th>Price of one</th><th>MOQ</th><th>Lead time</th><th>Change</th></tr></thead>
      <tbody>
        @for(var change : page.shown())
          !{var offer = change.after();}
          <tr>
            <th scope="row" class="wide"><a href="${Links.part(change.mpn())}#offers">${change.mpn()}</a></th>
            <td data-label="Supplier">${offer.supplier()}</td>
            <td data-label="Order code">${offer.orderCode()}</td>
            <td data-label="Price of one">${offer.describePrices()} ${offer.currency()}</td>
            <td data-label="MOQ">${offer.minimumOrder()}</td>
            <td data-label="Lead time">${offer.describeLeadTime()}</td>
            <td data-label="Change">${change.describe()}</td>
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
`)
