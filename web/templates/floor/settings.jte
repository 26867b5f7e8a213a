@import partproof.text.Text
@import partproof.web.http.Access
@param partproof.web.floor.SettingsPage page
@param partproof.web.http.Visit visit
!{var fields = page.fields();}
@template.floor.frame(visit = visit, title = Text.of("«Site settings»"), content = @`
  <h1>${Text.of("«Site settings»")}</h1>
  @if(page.saved())<p class="notice" role="status">${Text.of("«Saved.»")}</p>@endif
  <div class="card narrow">
    @template.form.post(visit = visit, access = Access.SET_PROCESS, action = "/reels/settings", submit = Text.of("«Save»"), error = page.error(), fields = @`
      <input type="hidden" name="version" value="${fields.get("version")}">
      <div class="fields">
        @template.reflow.choice(name = "zone", label = Text.of("«Time zone»"), value = fields.get("zone"), none = "", choices = page.zones())
        @template.form.text(name = "warning_minutes", label = Text.of("«Warning»"), value = fields.get("warning_minutes"), inputmode = "numeric", hint = Text.of("«In minutes before a deadline.»"))
        @template.form.text(name = "room_temperature", label = Text.of("«Room temperature»"), value = fields.get("room_temperature"), inputmode = "decimal", hint = Text.of("«In °C. A tap records these usual values.»"))
        @template.form.text(name = "room_humidity", label = Text.of("«Room humidity»"), value = fields.get("room_humidity"), inputmode = "decimal", hint = Text.of("«In % RH.»"))
        @template.form.text(name = "cabinet_temperature", label = Text.of("«Cabinet temperature»"), value = fields.get("cabinet_temperature"), inputmode = "decimal", hint = Text.of("«In °C.»"))
        @template.form.text(name = "cabinet_humidity", label = Text.of("«Cabinet humidity»"), value = fields.get("cabinet_humidity"), inputmode = "decimal", hint = Text.of("«In % RH.»"))
      </div>
      <label class="tick"><input type="checkbox" name="pause_after_long_exposure" value="true" checked="${fields.get("pause_after_long_exposure").equals("true")}"><span>${Text.of("«Dry storage pauses levels 4 to 6 even after more than 8 h out»")}<small>${Text.of("«Sources dispute this.»")}</small></span></label>
      <label class="tick"><input type="checkbox" name="trust_unverified" value="true" checked="${fields.get("trust_unverified").equals("true")}"><span>${Text.of("«Unverified figures of J-STD-033 may give a pass»")}<small>${Text.of("«Tick it once you have held them against your copy of the standard.»")}</small></span></label>
    `)
  </div>
`)
