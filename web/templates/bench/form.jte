@import java.util.List
@import partproof.web.http.Access
@param partproof.web.bench.BenchPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = "Bench", head = @`<link rel="stylesheet" href="/static/css/bench.css">`, content = @`
  <h1>Measure a strip</h1>
  <p class="lede">Drives a real strip to find its bits per pixel, 0/1 threshold, reset time and colour order, and holds them against the part's sheet.</p>
  @for(var run : page.running())
    <p class="notice">${run.operator()} is running ${run.part()} on ${run.rig()}. <a href="/bench/live/${run.id()}">Go to the run</a></p>
  @endfor
  <div class="bench-steps">
    <section>
      <h2>1. Wire it</h2>
      @template.common.pictures(List.of(page.wiring()))
      <ol>
        <li>Flash the Arduino once, with <code>partproof bench firmware</code>.</li>
        <li>Prove it with <code>partproof bench selftest</code>.</li>
        <li>Wire a short strip as drawn, and count its pixels.</li>
        <li>Offer the rig to this page: <code>partproof serve --rig arduino:PORT</code>.</li>
      </ol>
    </section>
    <section>
      <h2>2. Run it</h2>
      <div class="card">
        @template.form.post(visit = visit, access = Access.RUN_BENCH, action = "/bench", submit = "Start", error = page.error(), fields = @`
          @template.form.text(name = "part", label = "Part", value = page.option("part"), choices = page.numbers(), asked = page.option("part").isEmpty(), hint = "A part number, or NUMBER@REVISION.")
          <div class="field">
            <label for="rig">Rig</label>
            <select id="rig" name="rig" aria-describedby="rig-hint">
              @for(var rig : page.rigs())<option value="${rig.name()}" selected="${rig.name().equals(page.option("rig"))}">${rig.name()}${rig.busy() ? " (busy)" : ""}</option>@endfor
            </select>
            <small id="rig-hint">A simulated rig lets you try the procedure, and can confirm nothing.</small>
          </div>
          <div class="fields">
            @template.form.text(name = "pixels", label = "Pixels", value = page.option("pixels"), inputmode = "numeric", hint = "Between DIN and DOUT.")
            @template.form.text(name = "lot", label = "Lot", value = page.option("lot"), hint = "The results hold for it.")
            @template.form.text(name = "operator", label = "Operator", value = page.option("operator"), hint = "Empty means " + visit.user() + ".")
          </div>
          <details open="${!(page.option("budget") + page.option("soak")).isEmpty()}">
            <summary>WLED and Adalight</summary>
            <div class="fields">
              @template.form.text(name = "budget", label = "Current budget", value = page.option("budget"), inputmode = "numeric", hint = "In mA, for the whole strip. Empty means 400.")
              @template.form.text(name = "soak", label = "Soak", value = page.option("soak"), inputmode = "numeric", hint = "In seconds, up to 300. Empty means 10.")
            </div>
          </details>
          <details open="${page.controller() != null}">
            <summary>Replay a controller's timing</summary>
            @template.form.file(label = "Configuration", hint = "As for the controller check. It shows whether settings outside the sheet work on this lot.", held = page.controller(), optional = true)
            @template.form.encoding(held = page.controller())
            <div class="fields">
              @template.form.text(name = "chip", label = "Chip", value = page.option("chip"), hint = "Such as esp32.")
              @template.form.text(name = "library-version", label = "Firmware version", value = page.option("library-version"), hint = "Such as 0.15.1.")
            </div>
          </details>
        `)
      </div>
    </section>
  </div>
`)
