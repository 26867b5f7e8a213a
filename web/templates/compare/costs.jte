@import partproof.text.Text
@import partproof.view.Links
@param partproof.sourcing.compare.Costs costs
<section class="card costs">
  <h2>${costs.heading()} <span class="aside">${Text.of("page.compare:costs.cheapest_offer_each_currency")}</span></h2>
  <dl class="facts">
    @for(var each : costs.parts())
      <div>
        <dt><a class="number" href="${Links.part(each.part().mpn())}?quantity=${costs.quantity()}#offers">${each.part().number()}</a></dt>
        @if(each.cheapest().isEmpty())<dd class="faint">${Text.of("page.compare:costs.no_offer")}</dd>@endif
        @for(var cost : each.cheapest())
          <dd>${costs.describe(cost)} <small>${cost.seller()}</small></dd>
        @endfor
      </div>
    @endfor
  </dl>
  @for(String note : costs.notes())<p class="faint">${note}</p>@endfor
</section>
