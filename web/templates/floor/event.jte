@import partproof.text.Text
@import partproof.web.http.Access
@import partproof.web.http.Links
@param partproof.web.floor.EventPage page
@param partproof.web.http.Visit visit
!{var reel = page.reel(); var fields = page.fields(); var entry = page.entry(); boolean warned = !page.bakeWarnings().isEmpty();}
!{gg.jte.Content event = @`
  <div class="fields">
    @template.reflow.choice(name = "event", label = Text.of("«Event»"), value = fields.get("event"), none = "", choices = page.kinds())
    @template.form.text(name = "time", label = Text.of("«Time»"), value = fields.get("time"), hint = Text.of(entry == null ? "«Such as {0}, in {1}. Empty is now.»" : "«Such as {0}, in {1}.»", reel.site().show(reel.now()), reel.site().zone()))
    @template.form.text(name = "temperature", label = Text.of("«Temperature»"), value = fields.get("temperature"), inputmode = "decimal", hint = Text.of("«In °C. A change of room is the event floor.»"))
    @template.form.text(name = "humidity", label = Text.of("«Humidity»"), value = fields.get("humidity"), inputmode = "decimal", hint = Text.of("«In % RH. For a card, its highest changed spot.»"))
    @template.form.text(name = "design", label = Text.of("«Design»"), value = fields.get("design"), choices = java.util.List.copyOf(page.builds().designs().keySet()), hint = Text.of("«For placed and reflowed.»"))
    <div class="field"><label for="run">${Text.of("«Reflow run»")}</label><select id="run" name="run">@template.floor.runs(page.builds(), fields.get("run"))</select></div>
    @template.form.text(name = "note", label = Text.of("«Note»"), value = fields.get("note"), hint = Text.of("«Optional.»"))
  </div>
`;}
@template.floor.frame(visit = visit, title = Text.of("«title=Reel {0}»", reel.data().name()), content = @`
  <div class="heading">
    <h1>${page.heading()}</h1>
    <a class="button ${warned || page.needsWaiver() ? "primary" : ""}" href="${Links.reel(reel.id())}">${Text.of("«Back to the reel»")}</a>
  </div>
  @if(warned)
    <div class="card warning" role="alert">@for(var warning : page.bakeWarnings())<p><strong>${warning.text()}</strong></p>@endfor ${Text.of("«Nothing is recorded yet.»")}</div>
  @endif
  <div class="card">
    @template.form.post(visit = visit, access = Access.TRACK_REELS, action = page.action(), submit = page.submit(), primary = !warned && !page.needsWaiver(), error = page.error(), fields = @`
      <input type="hidden" name="key" value="${fields.key()}">
      @if(warned)<input type="hidden" name="warned_at" value="${fields.get("temperature")}">@endif
      @if(page.needsWaiver())
        <div class="fields">
          @if(!visit.loggedIn())@template.form.text(name = "waiver_name", label = Text.of("«Waived by»"), value = fields.get("waiver_name"), hint = Text.of("«Who answers for using it.»"))@endif
          @template.form.text(name = "waiver_reason", label = Text.of("«Reason for the waiver»"), value = fields.get("waiver_reason"), hint = Text.of("«It stays on the reel's record.»"))
        </div>
      @endif
      @if(warned || page.needsWaiver())<details><summary>${Text.of("«Change the event»")}</summary>${event}</details>@else${event}@endif
      @if(entry != null)
        @template.form.text(name = "reason", label = Text.of("«Reason for the correction»"), value = fields.get("reason"), hint = Text.of("«The old entry stays in the history.»"))
        <label class="tick"><input type="checkbox" name="strike" value="yes" checked="${!fields.get("strike").isEmpty()}">${Text.of("«It never happened: strike it out»")}</label>
      @endif
    `)
  </div>
`)
