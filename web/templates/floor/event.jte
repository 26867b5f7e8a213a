@import partproof.web.http.Access
@import partproof.web.http.Links
@param partproof.web.floor.EventPage page
@param partproof.web.http.Visit visit
!{var reel = page.reel(); var fields = page.fields(); var entry = page.entry(); boolean warned = !page.bakeWarnings().isEmpty();}
!{gg.jte.Content event = @`
  <div class="fields">
    @template.reflow.choice(name = "event", label = "Event", value = fields.get("event"), none = "", choices = page.kinds())
    @template.form.text(name = "time", label = "Time", value = fields.get("time"), hint = "Such as " + reel.site().show(reel.now()) + ", in " + reel.site().zone() + (entry == null ? ". Empty is now." : "."))
    @template.form.text(name = "temperature", label = "Temperature", value = fields.get("temperature"), inputmode = "decimal", hint = "In °C. A change of room is the event floor.")
    @template.form.text(name = "humidity", label = "Humidity", value = fields.get("humidity"), inputmode = "decimal", hint = "In % RH. For a card, its highest changed spot.")
    @template.form.text(name = "design", label = "Design", value = fields.get("design"), choices = java.util.List.copyOf(page.builds().designs().keySet()), hint = "For placed and reflowed.")
    <div class="field"><label for="run">Reflow run</label><select id="run" name="run">@template.floor.runs(page.builds(), fields.get("run"))</select></div>
    @template.form.text(name = "note", label = "Note", value = fields.get("note"), hint = "Optional.")
  </div>
`;}
@template.floor.frame(visit = visit, title = "Reel " + reel.data().name(), content = @`
  <div class="heading">
    <h1>${reel.data().name()}: ${warned ? "before you bake" : page.needsWaiver() ? "a waiver is needed" : entry == null ? "record an event" : "correct “" + entry.describe() + "”"}</h1>
    <a class="button ${warned || page.needsWaiver() ? "primary" : ""}" href="${Links.reel(reel.id())}">Back to the reel</a>
  </div>
  @if(warned)
    <div class="card warning" role="alert">@for(String warning : page.bakeWarnings())<p><strong>${warning}</strong></p>@endfor Nothing is recorded yet.</div>
  @endif
  <div class="card">
    @template.form.post(visit = visit, access = Access.TRACK_REELS, action = page.action(), submit = page.submit(), primary = !warned && !page.needsWaiver(), error = page.error(), fields = @`
      <input type="hidden" name="key" value="${fields.key()}">
      @if(warned)<input type="hidden" name="warned_at" value="${fields.get("temperature")}">@endif
      @if(page.needsWaiver())
        <div class="fields">
          @if(!visit.loggedIn())@template.form.text(name = "waiver_name", label = "Waived by", value = fields.get("waiver_name"), hint = "Who answers for using it.")@endif
          @template.form.text(name = "waiver_reason", label = "Reason for the waiver", value = fields.get("waiver_reason"), hint = "It stays on the reel's record.")
        </div>
      @endif
      @if(warned || page.needsWaiver())<details><summary>Change the event</summary>${event}</details>@else${event}@endif
      @if(entry != null)
        @template.form.text(name = "reason", label = "Reason for the correction", value = fields.get("reason"), hint = "The old entry stays in the history.")
        <label class="tick"><input type="checkbox" name="strike" value="yes" checked="${!fields.get("strike").isEmpty()}">It never happened: strike it out</label>
      @endif
    `)
  </div>
`)
