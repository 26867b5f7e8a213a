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
      @for(var option : chosen.options().entrySet()) They hold for ${option.getKey().replace('-', ' ')} <b>${option.getValue()}</b>.@endfor
    </p>
    @if(!chosen.settings().isEmpty())<pre id="settings" class="paste" tabindex="0">${chosen.settings()}</pre>@endif
    @for(String note : chosen.notes())<p>${note}</p>@endfor
  </div>
  <h2>Every firmware</h2>
  <table class="stack">
    <thead><tr><th>Firmware</th><th>Verdict</th><th>Note</th></tr></thead>
    <tbody>
      @for(var other : page.all())
        <tr>
          <th scope="row"><a href="${page.link(other)}">${other.title()}</a></th>
          <td>@template.common.verdict(other.verdict())</td>
          <td class="wide">${other.notes().isEmpty() ? "" : other.notes().get(0)}</td>
        </tr>
      @endfor
    </tbody>
  </table>
`)
