@import java.util.List
@import partproof.web.http.Access
@param partproof.web.moisture.MoisturePage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = "Check a moisture log", content = @`
  <h1>Check a moisture log</h1>
  <p class="lede">Runs each reel's floor-life clock, and holds it against the part's sheet and J-STD-033. The report is filed with a copy of the log.</p>
  <div class="card narrow">
    @template.form.post(visit = visit, access = Access.SAVE_REPORTS, action = "/check/msl", submit = "Check", error = page.error(), fields = @`
      @template.form.file(label = "Log", hint = "CSV or a workbook with the columns reel, part, time, event, temperature and humidity.", held = page.log())
      @template.form.columns(columns = page.columns())
      <div class="fields">
        @template.form.text(name = "at", label = "As of", value = page.option("at"), hint = "Such as 2026-06-15 20:00. Empty means now.")
        @template.form.text(name = "zone", label = "Time zone", value = page.option("zone"), hint = "Such as Asia/Shanghai. Empty means the site's.")
        @template.reflow.choice(name = "date-order", label = "Date order", value = page.option("date-order"), none = "As the dates show", choices = List.of("dmy", "mdy", "ymd"))
      </div>
      <div class="fields">
        @template.form.text(name = "level", label = "Level on the bag", value = page.option("level"), hint = "Such as 5a, or R1=5a; R2=3.")
        @template.form.text(name = "floor-life", label = "Floor life on the bag", value = page.option("floor-life"), hint = "In hours; likewise.")
      </div>
      <details open="${!(page.option("pause-after-long-exposure") + page.option("trust-unverified")).isEmpty()}">
        <summary>Disputed and unverified rules</summary>
        <div class="fields">
          @template.reflow.choice(name = "pause-after-long-exposure", label = "Dry storage pauses levels 4 to 6 after over 8 h out", value = page.option("pause-after-long-exposure"), none = "As the site has it", choices = List.of("no", "yes"))
          @template.reflow.choice(name = "trust-unverified", label = "Unverified figures of J-STD-033 may give a pass", value = page.option("trust-unverified"), none = "As the site has it", choices = List.of("no", "yes"))
        </div>
      </details>
    `)
  </div>
  @if(page.log() == null)
    <div class="log-options">@template.form.post(visit = visit, access = Access.SAVE_REPORTS, action = "/check/msl/example", submit = "Try a made-up log", primary = false)</div>
  @endif
`)
