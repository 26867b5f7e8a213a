@import partproof.web.http.Html
@import partproof.text.Text
@import partproof.view.Links
@param partproof.web.controller.SuggestPage page
@param partproof.web.http.Visit visit
!{var chosen = page.chosen();}
@template.layout(visit = visit, title = Text.of("page.controller:suggest.settings", chosen.title()), content = @`
  <h1>${Text.of("page.controller:suggest.settings", chosen.title())}</h1>
  <p class="lede">${Text.of("page.controller:suggest.for_parts")} @for(var part : page.parts())<a class="number" href="${Links.part(part)}">${part.reference()}</a> @endfor</p>
  <div class="card">
    <p>@template.common.verdict(chosen.verdict())
      @if(!chosen.settings().isEmpty()) ${Text.of("page.controller:suggest.what_controller_check_says")}@endif
      @if("esp8266".equals(chosen.options().get("chip"))) ${Text.of("page.controller:suggest.chip_pin_may_choose")}@endif
      @for(var option : chosen.options().entrySet()) ${Html.of(option.getKey().equals("chip") ? "page.controller:suggest.for_chip" : "page.controller:suggest.for_version", option.getValue())}@endfor
    </p>
    @if(!chosen.settings().isEmpty())<pre id="settings" class="paste" tabindex="0">${chosen.settings()}</pre>@endif
    @for(var note : chosen.notes())<p>${note.text()}</p>@endfor
  </div>
  <details>
    <summary>${Text.of("page.controller:suggest.another_part_same_wire")}</summary>
    <form class="card narrow" action="/suggest">
      @for(var part : page.parts())<input type="hidden" name="part" value="${part.reference()}">@endfor
      <input type="hidden" name="for" value="${chosen.firmware()}">
      @template.form.text(name = "part", label = Text.of("page.controller:suggest.another_part"), value = "", choices = page.numbers(), hint = Text.of("page.controller:suggest.settings_then_serve_them"))
      <div class="fields">
        @template.form.text(name = "chip", label = Text.of("page.controller:suggest.chip"), value = page.option("chip"), hint = Text.of("page.controller:suggest.such_esp32_esp8266_rp2040"))
        @template.form.text(name = "library-version", label = Text.of("page.controller:suggest.firmware_version"), value = page.option("library-version"), hint = Text.of("page.controller:suggest.such"))
      </div>
      <div class="fields">
        @template.form.text(name = "strip-order", label = Text.of("page.controller:suggest.strip_order"), value = page.option("strip-order"), hint = Text.of("page.controller:suggest.such_brg_outranks_sheet"))
        @template.form.text(name = "pixels", label = Text.of("page.controller:suggest.pixels"), value = page.option("pixels"), hint = Text.of("page.controller:suggest.wire"))
      </div>
      <div class="actions"><button class="primary">${Text.of("page.controller:suggest.suggest_again")}</button></div>
    </form>
  </details>
  <h2>${Text.of("page.controller:suggest.every_firmware")}</h2>
  <table class="stack">
    <thead><tr><th>${Text.of("page.controller:suggest.firmware")}</th><th>${Text.of("page.controller:suggest.verdict")}</th><th>${Text.of("page.controller:suggest.note")}</th></tr></thead>
    <tbody>
      @for(var other : page.all())
        <tr>
          <th scope="row"><a href="${page.link(other)}">${other.title()}</a></th>
          <td>@template.common.verdict(other.verdict())</td>
          <td class="wide">${other.notes().isEmpty() ? "" : other.notes().get(0).text()}</td>
        </tr>
      @endfor
    </tbody>
  </table>
`)
