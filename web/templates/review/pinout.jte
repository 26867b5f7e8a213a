@import partproof.text.Text
@import partproof.web.http.Html
@param partproof.review.PinGroup pinout
@param int number
<section class="item" tabindex="-1" data-key="pinout-${number}" data-pinout="${number}" aria-label="${Text.of("page.review:pinout.pinout", number)}">
  <div class="name">${Text.of("page.review:pinout.pinout", number)} <span class="faint">${pinout.packageName()}</span></div>
  <span class="tag ${pinout.isReviewed() ? "pass" : ""}">${(pinout.isReviewed() ? partproof.part.Status.CONFIRMED : partproof.part.Status.EXTRACTED).describe()}</span>
  <div class="reading" data-places="${partproof.web.review.ValuesPane.places(pinout)}">
    <ul class="pinout">
      @for(var pin : pinout.pins())<li><span class="faint">${pin.id()}</span> <strong class="figure">${pin.name()}</strong> <small>${partproof.view.part.PinTable.type(pin)}</small></li>@endfor
    </ul>
    @if(!pinout.variants().isEmpty())<span class="faint">${Text.of("part:reading.only_for", pinout.numbers())}</span>@endif
  </div>
  <div class="actions"><button data-command="confirm">${Html.of("page.review:value.confirm")}</button></div>
</section>
