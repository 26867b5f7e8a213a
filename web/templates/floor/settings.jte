@import partproof.web.http.Access
@param partproof.web.floor.SettingsPage page
@param partproof.web.http.Visit visit
!{var fields = page.fields();}
@template.floor.frame(visit = visit, title = "Site settings", content = @`
  <h1>Site settings</h1>
  @if(page.saved())<p class="notice" role="status">Saved.</p>@endif
  <div class="card narrow">
    @template.form.post(visit = visit, access = Access.SET_PROCESS, action = "/reels/settings", submit = "Save", error = page.error(), fields = @`
      <input type="hidden" name="version" value="${fields.get("version")}">
      <div class="fields">
        @template.reflow.choice(name = "zone", label = "Time zone", value = fields.get("zone"), none = "", choices = page.zones())
        @template.form.text(name = "warning_minutes", label = "Warning", value = fields.get("warning_minutes"), inputmode = "numeric", hint = "In minutes before a deadline.")
        @template.form.text(name = "room_temperature", label = "Room temperature", value = fields.get("room_temperature"), inputmode = "decimal", hint = "In °C. A tap records these usual values.")
        @template.form.text(name = "room_humidity", label = "Room humidity", value = fields.get("room_humidity"), inputmode = "decimal", hint = "In % RH.")
        @template.form.text(name = "cabinet_temperature", label = "Cabinet temperature", value = fields.get("cabinet_temperature"), inputmode = "decimal", hint = "In °C.")
        @template.form.text(name = "cabinet_humidity", label = "Cabinet humidity", value = fields.get("cabinet_humidity"), inputmode = "decimal", hint = "In % RH.")
      </div>
      <label class="tick"><input type="checkbox" name="pause_after_long_exposure" value="true" checked="${fields.get("pause_after_long_exposure").equals("true")}"><span>Dry storage pauses levels 4 to 6 even after more than 8 h out<small>Sources dispute this.</small></span></label>
      <label class="tick"><input type="checkbox" name="trust_unverified" value="true" checked="${fields.get("trust_unverified").equals("true")}"><span>Unverified figures of J-STD-033 may give a pass<small>Tick it once you have held them against your copy of the standard.</small></span></label>
    `)
  </div>
`)
