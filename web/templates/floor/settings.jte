@import partproof.text.Text
@import partproof.web.http.Access
@param partproof.web.floor.SettingsPage page
@param partproof.web.http.Visit visit
!{var fields = page.fields();}
@template.floor.frame(visit = visit, title = Text.of("page.floor:settings.site_settings"), content = @`
  <h1>${Text.of("page.floor:settings.site_settings")}</h1>
  @if(page.saved())<p class="notice" role="status">${Text.of("page.floor:settings.saved")}</p>@endif
  <div class="card narrow">
    @template.form.post(visit = visit, access = Access.SET_PROCESS, action = "/reels/settings", submit = Text.of("page.floor:settings.save"), error = page.error(), fields = @`
      <input type="hidden" name="version" value="${fields.get("version")}">
      <div class="fields">
        @template.reflow.choice(name = "zone", label = Text.of("page.floor:settings.time_zone"), value = fields.get("zone"), none = "", choices = page.zones())
        @template.form.text(name = "warning_minutes", label = Text.of("page.floor:settings.warning"), value = fields.get("warning_minutes"), inputmode = "numeric", hint = Text.of("page.floor:settings.minutes_before_deadline"))
        @template.form.text(name = "room_temperature", label = Text.of("page.floor:settings.room_temperature"), value = fields.get("room_temperature"), inputmode = "decimal", hint = Text.of("page.floor:settings.tap_records_these_usual"))
        @template.form.text(name = "room_humidity", label = Text.of("page.floor:settings.room_humidity"), value = fields.get("room_humidity"), inputmode = "decimal", hint = Text.of("page.floor:settings.rh"))
        @template.form.text(name = "cabinet_temperature", label = Text.of("page.floor:settings.cabinet_temperature"), value = fields.get("cabinet_temperature"), inputmode = "decimal", hint = Text.of("page.floor:settings.in"))
        @template.form.text(name = "cabinet_humidity", label = Text.of("page.floor:settings.cabinet_humidity"), value = fields.get("cabinet_humidity"), inputmode = "decimal", hint = Text.of("page.floor:settings.rh"))
      </div>
      <label class="tick"><input type="checkbox" name="pause_after_long_exposure" value="true" checked="${fields.get("pause_after_long_exposure").equals("true")}"><span>${Text.of("page.floor:settings.dry_storage_pauses_levels")}<small>${Text.of("page.floor:settings.sources_dispute")}</small></span></label>
      <label class="tick"><input type="checkbox" name="trust_unverified" value="true" checked="${fields.get("trust_unverified").equals("true")}"><span>${Text.of("page.floor:settings.unverified_figures_std_may")}<small>${Text.of("page.floor:settings.tick_once_you_held")}</small></span></label>
    `)
  </div>
`)
