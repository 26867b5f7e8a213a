@import partproof.text.Text
@import partproof.web.http.Access
@import partproof.view.Links
@param partproof.web.floor.EventPage page
@param partproof.web.http.Visit visit
!{var reel = page.reel(); var fields = page.fields(); var entry = page.entry(); boolean warned = !page.bakeWarnings().isEmpty();}
!{gg.jte.Content event = @`
  <div class="fields">
    @template.reflow.choice(name = "event", label = Text.of("page.floor:event.event"), value = fields.get("event"), none = "", choices = page.kinds())
    @template.form.text(name = "time", label = Text.of("page.floor:event.time"), value = fields.get("time"), hint = Text.of(entry == null ? "page.floor:event.such_empty_now" : "page.floor:event.such", reel.site().show(reel.now()), reel.site().zone()))
    @template.form.text(name = "temperature", label = Text.of("page.floor:event.temperature"), value = fields.get("temperature"), inputmode = "decimal", hint = Text.of("page.floor:event.change_room_event_floor"))
    @template.form.text(name = "humidity", label = Text.of("page.floor:event.humidity"), value = fields.get("humidity"), inputmode = "decimal", hint = Text.of("page.floor:event.rh_card_highest_changed"))
    @template.form.text(name = "design", label = Text.of("page.floor:event.design"), value = fields.get("design"), choices = java.util.List.copyOf(page.choices().designs().keySet()), hint = Text.of("page.floor:event.placed_reflowed"))
    <div class="field"><label for="run">${Text.of("page.floor:event.reflow_run")}</label><select id="run" name="run">@template.floor.runs(page.choices(), fields.get("run"))</select></div>
    @template.form.text(name = "note", label = Text.of("page.floor:event.note"), value = fields.get("note"), hint = Text.of("page.floor:event.optional"))
  </div>
`;}
@template.floor.frame(visit = visit, title = Text.of("page.floor:event.title", reel.data().name()), content = @`
  <div class="heading">
    <h1>${page.heading()}</h1>
    <a class="button ${warned || page.needsWaiver() ? "primary" : ""}" href="${Links.reel(reel.id())}">${Text.of("page.floor:event.back_reel")}</a>
  </div>
  @if(warned)
    <div class="card warning" role="alert">@for(var warning : page.bakeWarnings())<p><strong>${warning.text()}</strong></p>@endfor ${Text.of("page.floor:event.nothing_recorded_yet")}</div>
  @endif
  <div class="card">
    @template.form.post(visit = visit, access = Access.TRACK_REELS, action = page.action(), submit = page.submit(), primary = !warned && !page.needsWaiver(), error = page.error(), fields = @`
      <input type="hidden" name="key" value="${fields.key()}">
      @if(warned)<input type="hidden" name="warned_at" value="${fields.get("temperature")}">@endif
      @if(page.needsWaiver())
        <div class="fields">
          @if(!visit.loggedIn())@template.form.text(name = "waiver_name", label = Text.of("page.floor:event.waived"), value = fields.get("waiver_name"), hint = Text.of("page.floor:event.who_answers_using"))@endif
          @template.form.text(name = "waiver_reason", label = Text.of("page.floor:event.reason_waiver"), value = fields.get("waiver_reason"), hint = Text.of("page.floor:event.stays_reel_record"))
        </div>
      @endif
      @if(warned || page.needsWaiver())<details><summary>${Text.of("page.floor:event.change_event")}</summary>${event}</details>@else${event}@endif
      @if(entry != null)
        @template.form.text(name = "reason", label = Text.of("page.floor:event.reason_correction"), value = fields.get("reason"), hint = Text.of("page.floor:event.old_entry_stays_history"))
        <label class="tick"><input type="checkbox" name="strike" value="yes" checked="${!fields.get("strike").isEmpty()}">${Text.of("page.floor:event.never_happened_strike_out")}</label>
      @endif
    `)
  </div>
`)
