@import partproof.web.http.Html
@import partproof.text.Text
@import java.util.List
@import partproof.web.http.Access
@param partproof.web.bench.BenchPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = Text.of("page.bench:form.bench"), head = @`<link rel="stylesheet" href="/static/css/bench.css">`, content = @`
  <h1>${Text.of("page.bench:form.measure_strip")}</h1>
  <p class="lede">${Text.of("page.bench:form.drives_real_strip_find")}</p>
  @for(var run : page.running())
    <p class="notice">${Html.of("page.bench:form.running_go_run", run.operator(), run.part(), run.rig(), run.id())}</p>
  @endfor
  <div class="bench-steps">
    <section>
      <h2>${Text.of("page.bench:form.wire")}</h2>
      @template.common.pictures(List.of(page.wiring()))
      <ol>
        <li>${Html.of("page.bench:form.flash_arduino_once_partproof")}</li>
        <li>${Html.of("page.bench:form.prove_partproof_bench_selftest")}</li>
        <li>${Text.of("page.bench:form.wire_short_strip_drawn")}</li>
        <li>${Html.of("page.bench:form.offer_rig_page_partproof")}</li>
      </ol>
    </section>
    <section>
      <h2>${Text.of("page.bench:form.run")}</h2>
      <div class="card">
        @template.form.post(visit = visit, access = Access.RUN_BENCH, action = "/bench", submit = Text.of("page.bench:form.start"), error = page.error(), fields = @`
          @template.form.text(name = "part", label = Text.of("page.bench:form.part"), value = page.option("part"), choices = page.numbers(), asked = page.option("part").isEmpty(), hint = Text.of("page.bench:form.part_number_number_revision"))
          <div class="field">
            <label for="rig">${Text.of("page.bench:form.rig")}</label>
            <select id="rig" name="rig" aria-describedby="rig-hint">
              @for(var rig : page.rigs())<option value="${rig.name()}" selected="${rig.name().equals(page.option("rig"))}">${rig.busy() ? Text.of("page.bench:form.busy", rig.name()) : rig.name()}</option>@endfor
            </select>
            <small id="rig-hint">${Text.of("page.bench:form.simulated_rig_lets_you")}</small>
          </div>
          <div class="fields">
            @template.form.text(name = "pixels", label = Text.of("page.bench:form.pixels"), value = page.option("pixels"), inputmode = "numeric", hint = Text.of("page.bench:form.between_din_dout"))
            @template.form.text(name = "lot", label = Text.of("page.bench:form.lot"), value = page.option("lot"), hint = Text.of("page.bench:form.results_hold"))
            @template.form.text(name = "operator", label = Text.of("page.bench:form.operator"), value = page.option("operator"), hint = Text.of("page.bench:form.empty_means", visit.user()))
          </div>
          <details open="${!(page.option("budget") + page.option("soak")).isEmpty()}">
            <summary>${Text.of("page.bench:form.wled_adalight")}</summary>
            <div class="fields">
              @template.form.text(name = "budget", label = Text.of("page.bench:form.current_budget"), value = page.option("budget"), inputmode = "numeric", hint = Text.of("page.bench:form.ma_whole_strip_empty"))
              @template.form.text(name = "soak", label = Text.of("page.bench:form.soak"), value = page.option("soak"), inputmode = "numeric", hint = Text.of("page.bench:form.seconds_up_empty_means"))
            </div>
          </details>
          <details open="${page.controller() != null}">
            <summary>${Text.of("page.bench:form.replay_controller_timing")}</summary>
            @template.form.file(label = Text.of("page.bench:form.configuration"), hint = Text.of("page.bench:form.controller_check_shows_whether"), held = page.controller(), optional = true)
            @template.form.encoding(held = page.controller())
            <div class="fields">
              @template.form.text(name = "chip", label = Text.of("page.bench:form.chip"), value = page.option("chip"), hint = Text.of("page.bench:form.such_esp32"))
              @template.form.text(name = "library-version", label = Text.of("page.bench:form.firmware_version"), value = page.option("library-version"), hint = Text.of("page.bench:form.such"))
            </div>
          </details>
        `)
      </div>
    </section>
  </div>
`)
