@import partproof.text.Text
@import partproof.part.Figure
@import partproof.reflow.Paste
@import partproof.web.http.Access
@import partproof.view.Links
@param partproof.web.reflow.PastesPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = Text.of("page.reflow:pastes.solder_pastes"), content = @`
  @template.reflow.heading(Text.of("page.reflow:pastes.solder_pastes"), "pastes")
  <p class="lede">${Text.of("page.reflow:pastes.part_sheet_says_how")}</p>
  @if(!page.pastes().isEmpty())
    <table class="stack" id="pastes">
      <thead><tr><th>${Text.of("page.reflow:pastes.paste")}</th><th>${Text.of("page.reflow:pastes.liquidus")}</th><th>${Text.of("page.reflow:pastes.limits")}</th><th>${Text.of("page.reflow:pastes.actions")}</th></tr></thead>
      <tbody>
        @for(var paste : page.pastes())
          <tr>
            <th scope="row" class="wide">${paste.name()} <span class="tag">${paste.alloy().title().text()}</span></th>
            <td data-label="${Text.of("page.reflow:pastes.liquidus")}">${Figure.format(paste.liquidus())} °C</td>
            <td class="wide">@for(var limit : paste.limits().entrySet())<div>${Paste.info(limit.getKey()).name()}: ${limit.getValue().describe(Paste.info(limit.getKey()).unit())}</div>@endfor</td>
            <td class="wide"><div class="actions"><a class="button" href="/pastes?name=${Links.encode(paste.name())}#paste">${Text.of("page.reflow:pastes.change")}</a>@template.form.post(visit = visit, access = Access.SET_PROCESS, action = "/pastes", submit = Text.of("page.reflow:pastes.remove"), primary = false, fields = @`<input type="hidden" name="remove" value="${paste.name()}"><input type="hidden" name="version" value="${partproof.input.Version.of(paste.typed())}">`)</div></td>
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
  <h2 id="paste">${Text.of("page.reflow:pastes.add_change_paste")}</h2>
  <div class="card narrow">
    @template.form.post(visit = visit, access = Access.SET_PROCESS, action = "/pastes", submit = Text.of("page.reflow:pastes.save"), error = page.error(), fields = @`
      <input type="hidden" name="version" value="${page.version()}">
      <div class="fields">
        @template.form.text(name = "name", label = Text.of("page.reflow:pastes.name"), value = page.name(), hint = Text.of("page.reflow:pastes.you_warned_if_paste"))
        @template.reflow.choice(name = "alloy", label = Text.of("page.reflow:pastes.alloy"), value = page.field("alloy").replace("lead-free", ""), none = Text.of("page.reflow:pastes.lead_free"), choices = java.util.List.of("tin-lead"))
        @template.form.text(name = "liquidus", label = Text.of("page.reflow:pastes.liquidus"), value = page.field("liquidus"), inputmode = "decimal", hint = Text.of("page.reflow:pastes.in"))
        @for(String limit : Paste.LIMITS)
          @template.form.text(name = Paste.field(limit), label = Paste.info(limit).name(), value = page.field(limit), hint = limit.equals("peak") ? Text.of("page.reflow:pastes.such") : Text.of("page.reflow:pastes.optional_min_max_max", Paste.info(limit).unit()))
        @endfor
      </div>
    `)
  </div>
`)
