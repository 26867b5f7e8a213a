@import partproof.web.http.Access
@param partproof.web.controller.ControllerPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = "Check a controller", content = @`
  <h1>Check a controller</h1>
  <p class="lede">Works out what each output puts on the wire, and holds it against the part's sheet. The report is filed with a copy of the configuration.</p>
  <div class="card narrow">
    @template.form.post(visit = visit, access = Access.SAVE_REPORTS, action = "/check/controller", submit = "Check", error = page.error(), fields = @`
      @template.form.file(label = "Configuration", hint = "WLED's cfg.json: the backup of its configuration, not of its presets.", held = page.held())
      @template.form.text(name = "part", label = "Part", value = page.part(), choices = page.numbers(), hint = "A part number, or NUMBER@REVISION. Without one, the report only says what the file sends.")
      <div class="fields">
        @template.form.text(name = "supply", label = "LED supply", value = page.option("supply"), inputmode = "decimal", hint = "In volts, such as 5. The file does not say.")
        @template.form.text(name = "logic", label = "Logic level", value = page.option("logic"), inputmode = "decimal", hint = "In volts at the first LED, after any level shifter.")
      </div>
      <div class="fields">
        @template.form.text(name = "chip", label = "Chip", value = page.option("chip"), choices = java.util.List.of("esp8266", "esp32", "esp32s2", "esp32s3", "esp32c3"), hint = "Only if the report asks for it.")
        @template.form.text(name = "library-version", label = "Firmware version", value = page.option("library-version"), hint = "Likewise; such as 0.15.1.")
      </div>
    `)
  </div>
`)
