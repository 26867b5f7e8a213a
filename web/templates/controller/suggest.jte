@import partproof.web.http.FieldNames
@import partproof.web.http.Links
@param partproof.web.controller.SuggestPage page
@param partproof.web.http.Visit visit
!{var chosen = page.chosen();}
@template.layout(visit = visit, title = "Settings for " + chosen.title(), content = @`
  <h1>Settings for ${chosen.title()}</h1>
  <p class="lede">For @for(var part : page.parts())<a class="number" href="${Links.part(part)}">${part.reference()}</a> @endfor</p>
  <div class="card">
    <p>@template.common.verdict(chosen.verdict())
      @if(!chosen.settings().isEmpty()) is what the controller check says of these settings. Put in your pin and your number of pixels.@endif
      @if("esp8266".equals(chosen.options().get("chip"))) On this chip the pin may choose the driver, so check again if you change it.@endif
      @for(var option : chosen.options().entrySet()) They hold for ${option.getKey().replace('-', ' ')} <b>${option.getValue()}</b>.@endfor
    </p>
    @if(!chosen.settings().isEmpty())<pre id="settings" class="paste" tabindex="0">${chosen.settings()}</pre>@endif
    @for(String note : chosen.notes())<p>${FieldNames.in(note)}</p>@endfor
  </div>
  <details>
    <summary>Another part on the same wire, or your own chip and strip</summary>
    <form class="card narrow" action="/suggest">
      @for(var part : page.parts())<input type="hidden" name="part" value="${part.reference()}">@endfor
      <input type="hidden" name="for" value="${chosen.firmware()}">
      @template.form.text(name = "part", label = "Another part", value = "", choices = page.numbers(), hint = "The settings then serve them all.")
      <div class="fields">
        @template.form.text(name = "chip", label = "Chip", value = page.option("chip"), hint = "Such as esp32, esp8266, rp2040 or avr16.")
        @template.form.text(name = "library-version", label = "Firmware version", value = page.option("library-version"), hint = "Such as 3.10.3.")
      </div>
      <div class="fields">
        @template.form.text(name = "strip-order", label = "Strip order", value = page.option("strip-order"), hint = "Such as BRG; it outranks the sheet's.")
        @template.form.text(name = "pixels", label = "Pixels", value = page.option("pixels"), hint = "On the wire.")
      </div>
      <div class="actions"><button class="primary">Suggest again</button></div>
    </form>
  </details>
  <h2>Every firmware</h2>
  <table class="stack">
    <thead><tr><th>Firmware</th><th>Verdict</th><th>Note</th></tr></thead>
    <tbody>
      @for(var other : page.all())
        <tr>
          <th scope="row"><a href="${page.link(other)}">${other.title()}</a></th>
          <td>@template.common.verdict(other.verdict())</td>
          <td class="wide">${other.notes().isEmpty() ? "" : FieldNames.in(other.notes().get(0))}</td>
        </tr>
      @endfor
    </tbody>
  </table>
`)
