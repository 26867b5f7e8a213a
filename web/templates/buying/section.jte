@import partproof.text.Text
@import partproof.web.http.Access
@import partproof.view.Links
@import partproof.render.Words
@param partproof.web.buying.BuyingPage page
@param partproof.web.http.Visit visit
!{String offers = "/offers/" + Links.encode(page.mpn());}
!{String aliases = "/aliases/" + Links.encode(page.mpn());}
<div class="heading">
  <h2 id="offers">${Text.of("page.buying:section.offers")}</h2>
  @if(!page.offers().isEmpty())
    <form class="actions" action="${partproof.web.buying.BuyingPage.address(page.mpn(), page.hasSheet())}#offers">
      <input name="quantity" value="${page.field("quantity")}" inputmode="numeric" size="10" placeholder="${Text.of("page.buying:section.quantity")}" aria-label="${Text.of("page.buying:section.quantity")}">
      <button>${Text.of("page.buying:section.show_cost")}</button>
      @if(page.refusal().field().equals("quantity"))@template.form.error("quantity", page.refusal().message())@endif
    </form>
  @endif
</div>
@if(!page.offers().isEmpty())
  <table class="stack">
    <thead><tr><th>${Text.of("page.buying:section.supplier")}</th><th>${Text.of("page.buying:section.order_code")}</th><th>${Text.of("page.buying:section.price_one")}</th><th>${Text.of("page.buying:section.moq")}</th><th>${Text.of("page.buying:section.lead_time")}</th>@if(page.quantity() != null)<th>${Text.of("page.buying:section.cost", page.quantity())}</th>@endif<th>${Text.of("page.buying:section.entered")}</th><th></th></tr></thead>
    <tbody>
      @for(var saved : page.offers())
        !{var offer = saved.offer();}
        <tr>
          <th scope="row" class="wide">${offer.supplier()}@if(!saved.number().equalsIgnoreCase(page.mpn())) <small class="number">${saved.number()}</small>@endif</th>
          <td data-label="${Text.of("page.buying:section.order_code")}">${offer.orderCode()}</td>
          <td data-label="${Text.of("page.buying:section.price_one")}">@for(var price : offer.prices().entrySet())<div class="figure">${price.getKey()}+ ${price.getValue().toPlainString()} ${offer.currency()}</div>@endfor</td>
          <td data-label="${Text.of("page.buying:section.moq")}">${offer.describeMinimum()}</td>
          <td data-label="${Text.of("page.buying:section.lead_time")}">${offer.describeLeadTime()}</td>
          @if(page.quantity() != null)<td data-label="${Text.of("page.buying:section.cost", page.quantity())}">${page.cost(offer)}</td>@endif
          <td data-label="${Text.of("page.buying:section.entered")}" class="faint">${Text.of("page.buying:section.by", Words.time(saved.stamp().when()), saved.stamp().who())}</td>
          <td>@template.buying.remove(visit, offers, String.valueOf(saved.id()))</td>
        </tr>
      @endfor
    </tbody>
  </table>
@endif
@for(String warning : page.warnings())<p class="notice">${warning}</p>@endfor
@if(!page.removed().isEmpty())
  <details open="${page.removed().get(0).removal().when().isAfter(java.time.Instant.now().minusSeconds(600))}">
    <summary>${Text.of("page.buying:section.removed_offers")}</summary>
    <table class="stack">
      <tbody>
        @for(var gone : page.removed())
          <tr>
            <th scope="row" class="wide">${gone.describe()}</th>
            <td data-label="${Text.of("page.buying:section.removed")}" class="faint">${Text.of("page.buying:section.by", Words.time(gone.removal().when()), gone.removal().who())}</td>
            <td>@template.form.post(visit = visit, access = Access.EDIT_OFFERS, action = offers, submit = Text.of("page.buying:section.restore"), primary = false, fields = @`<input type="hidden" name="restore" value="${gone.saved().id()}">`)</td>
          </tr>
        @endfor
      </tbody>
    </table>
  </details>
@endif
<details open="${(!page.hasSheet() && page.offers().isEmpty()) || !(page.field("supplier") + page.field("prices")).isEmpty()}">
  <summary>${Text.of("page.buying:section.type_offer")}</summary>
  <div class="card">
    @template.form.post(visit = visit, access = Access.EDIT_OFFERS, action = offers, submit = Text.of("page.buying:section.add_offer"), fields = @`
      <input type="hidden" name="version" value="${partproof.sourcing.SavedOffer.version(page.offers())}">
      <div class="fields">
        @if(page.hasSheet())@template.form.text(name = "number", label = Text.of("page.buying:section.variant"), value = page.field("number"), hint = Text.of("page.buying:section.optional_number_order_if"), error = page.refusal().at("number"))@endif
        @template.form.text(name = "supplier", label = Text.of("page.buying:section.supplier"), value = page.field("supplier"), hint = Text.of("page.buying:section.replaces_their_offer_same"))
        @template.form.text(name = "code", label = Text.of("page.buying:section.order_code"), value = page.field("code"), hint = Text.of("page.buying:section.optional_then_finds_part"))
        @template.form.text(name = "currency", label = Text.of("page.buying:section.currency"), value = page.field("currency"), error = page.refusal().at("currency"), hint = Text.of("page.buying:section.code_such_usd"), choices = java.util.List.of("CNY", "EUR", "USD"))
        @template.form.text(name = "prices", label = Text.of("page.buying:section.price_breaks"), value = page.field("prices"), error = page.refusal().at("prices"), hint = Text.of("page.buying:section.such"))
        @template.form.text(name = "moq", label = Text.of("page.buying:section.minimum_order"), value = page.field("moq"), error = page.refusal().at("moq"), hint = Text.of("page.buying:section.optional_pieces"))
        @template.form.text(name = "multiple", label = Text.of("page.buying:section.order_multiple"), value = page.field("multiple"), error = page.refusal().at("multiple"), hint = Text.of("page.buying:section.optional_such_pieces_full"))
        @template.form.text(name = "lead", label = Text.of("page.buying:section.lead_time"), value = page.field("lead"), error = page.refusal().at("lead"), hint = Text.of("page.buying:section.optional_such_days_weeks"))
      </div>
    `)
  </div>
</details>
<p><a href="/import/offers">${Text.of("page.buying:section.import_price_list")}</a></p>
@if(page.hasSheet())
  <h2 id="aliases">${Text.of("page.buying:section.aliases")}</h2>
  @if(!page.aliases().isEmpty())
    <table class="stack">
      <thead><tr><th>${Text.of("page.buying:section.alias")}</th><th>${Text.of("page.buying:section.added")}</th><th></th></tr></thead>
      <tbody>
        @for(var alias : page.aliases())
          <tr>
            <th scope="row" class="wide">${alias.code()}</th>
            <td data-label="${Text.of("page.buying:section.added")}" class="faint">${Text.of("page.buying:section.by", Words.time(alias.stamp().when()), alias.stamp().who())}</td>
            <td>@template.buying.remove(visit, aliases, alias.code())</td>
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
  <div class="card narrow">
    @template.form.post(visit = visit, access = Access.EDIT_OFFERS, action = aliases, submit = Text.of("page.buying:section.add_alias"), primary = false, fields = @`
      @template.form.text(name = "alias", label = Text.of("page.buying:section.new_alias"), value = page.field("alias"), hint = Text.of("page.buying:section.house_number_order_code"))
    `)
  </div>
@endif
