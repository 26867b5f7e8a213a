@import partproof.web.http.Access
@import partproof.web.http.Links
@import partproof.web.http.Words
@param partproof.web.buying.BuyingPage page
@param partproof.web.http.Visit visit
!{String offers = "/offers/" + Links.encode(page.mpn());}
!{String aliases = "/aliases/" + Links.encode(page.mpn());}
<div class="heading">
  <h2 id="offers">Offers</h2>
  @if(!page.offers().isEmpty())
    <form class="actions" action="${Links.part(page.mpn())}#offers">
      <input name="quantity" value="${page.quantity()}" inputmode="numeric" size="10" placeholder="Quantity" aria-label="Quantity">
      <button>Show the cost</button>
    </form>
  @endif
</div>
@if(!page.offers().isEmpty())
  <table class="stack">
    <thead><tr><th>Supplier</th><th>Order code</th><th>Price of one</th><th>MOQ</th><th>Lead time</th>@if(page.quantity() != null)<th>Cost of ${page.quantity()}</th>@endif<th>Entered</th><th></th></tr></thead>
    <tbody>
      @for(var saved : page.offers())
        !{var offer = saved.offer();}
        <tr>
          <th scope="row" class="wide">${offer.supplier()}</th>
          <td data-label="Order code">${offer.orderCode()}</td>
          <td data-label="Price of one">@for(var price : offer.prices().entrySet())<div class="figure">${price.getKey()}+ ${price.getValue().toPlainString()} ${offer.currency()}</div>@endfor</td>
          <td data-label="MOQ">${offer.minimumOrder()}</td>
          <td data-label="Lead time">${offer.describeLeadTime()}</td>
          @if(page.quantity() != null)<td data-label="Cost of ${page.quantity()}">${page.cost(offer)}</td>@endif
          <td data-label="Entered" class="faint">${Words.time(saved.stamp().when())} by ${saved.stamp().who()}</td>
          <td>@template.buying.remove(visit, offers, String.valueOf(saved.id()))</td>
        </tr>
      @endfor
    </tbody>
  </table>
@endif
@for(String warning : page.warnings())<p class="notice">${warning}</p>@endfor
@if(!page.removed().isEmpty())
  <details open="${page.removed().get(0).removal().when().isAfter(java.time.Instant.now().minusSeconds(600))}">
    <summary>Removed offers</summary>
    <table class="stack">
      <tbody>
        @for(var gone : page.removed())
          <tr>
            <th scope="row" class="wide">${gone.describe()}</th>
            <td data-label="Removed" class="faint">${Words.time(gone.removal().when())} by ${gone.removal().who()}</td>
            <td>@template.form.post(visit = visit, access = Access.EDIT_OFFERS, action = offers, submit = "Restore", primary = false, fields = @`<input type="hidden" name="restore" value="${gone.saved().id()}">`)</td>
          </tr>
        @endfor
      </tbody>
    </table>
  </details>
@endif
<details open="${!(page.field("supplier") + page.field("prices")).isEmpty()}">
  <summary>Type in an offer</summary>
  <div class="card">
    @template.form.post(visit = visit, access = Access.EDIT_OFFERS, action = offers, submit = "Add offer", fields = @`
      <input type="hidden" name="version" value="${partproof.sourcing.SavedOffer.version(page.offers())}">
      <div class="fields">
        @template.form.text(name = "supplier", label = "Supplier", value = page.field("supplier"), hint = "Replaces their offer of the same code and currency.")
        @template.form.text(name = "code", label = "Order code", value = page.field("code"), hint = "Optional. It then finds this part.")
        @template.form.text(name = "currency", label = "Currency", value = page.field("currency"), hint = "A code such as USD.", choices = java.util.List.of("CNY", "EUR", "USD"))
        @template.form.text(name = "prices", label = "Price breaks", value = page.field("prices"), hint = "Such as 1: 0.08; 100: 0.05")
        @template.form.text(name = "moq", label = "Minimum order", value = page.field("moq"), hint = "Optional, in pieces.")
        @template.form.text(name = "lead", label = "Lead time", value = page.field("lead"), hint = "Optional, such as 10 days or 6 weeks.")
      </div>
    `)
  </div>
</details>
<p><a href="/import/offers">Import a price list</a></p>
<h2 id="aliases">Aliases</h2>
@if(!page.aliases().isEmpty())
  <table class="stack">
    <thead><tr><th>Alias</th><th>Added</th><th></th></tr></thead>
    <tbody>
      @for(var alias : page.aliases())
        <tr>
          <th scope="row" class="wide">${alias.code()}</th>
          <td data-label="Added" class="faint">${Words.time(alias.stamp().when())} by ${alias.stamp().who()}</td>
          <td>@template.buying.remove(visit, aliases, alias.code())</td>
        </tr>
      @endfor
    </tbody>
  </table>
@endif
<div class="card narrow">
  @template.form.post(visit = visit, access = Access.EDIT_OFFERS, action = aliases, submit = "Add alias", primary = false, fields = @`
    @template.form.text(name = "alias", label = "New alias", value = page.field("alias"), hint = "A house number or an order code that means this part.")
  `)
</div>
