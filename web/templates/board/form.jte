@import partproof.web.http.Access
@param partproof.web.board.BoardPage page
@param partproof.web.http.Visit visit
!{var form = page.form();}
@template.layout(visit = visit, title = "Check a board", content = @`
  <div class="heading">
    <h1>Check a board</h1>
    @if(page.held().isEmpty())
      <div class="actions">@template.form.post(visit = visit, access = Access.SAVE_REPORTS, action = "/check/board/example", submit = "Try the example board", primary = false)</div>
    @endif
  </div>
  <p class="lede">Holds the LEDs' pinout, supply, logic level and chains against their datasheets, and draws what it finds on the board.</p>
  <div class="card narrow">
    @template.form.post(visit = visit, access = Access.SAVE_REPORTS, action = "/check/board", submit = "Check", error = page.error(), fields = @`
      @template.form.file(label = "Board", hint = "A KiCad board or netlist, an Eagle or EasyEDA board, or an IPC-D-356 netlist.", held = page.held().get("file"))
      @if(!form.fits().isEmpty() || !form.volts().isEmpty())
        <section id="what-if">
          <h2>What if we fit another part?</h2>
          <p class="faint">The same files are checked again, as a new report. An empty field changes nothing.</p>
          @template.board.fields(name = "fit", label = "In place of ", fields = form.fits(), choices = page.numbers())
          @template.board.fields(name = "volts", label = "Voltage of ", fields = form.volts(), inputmode = "decimal")
        </section>
      @endif
      <div class="fields">
        @template.board.file(name = "bom", label = "BOM", hint = "Optional. Adds values and order codes.", held = page.held().get("bom"))
        @template.board.file(name = "controller", label = "Controller file", hint = "Optional. Adds pixel counts, timing and colour order.", held = page.held().get("controller"), several = true)
      </div>
      @template.bom.fields(page.bom())
      <div class="fields">
        @template.form.text(name = "part", label = "Part", value = form.field("part"), choices = page.numbers(), hint = "Optional. One for every LED, or VALUE=PART; D7=PART.")
        @template.form.text(name = "rail", label = "Rails", value = form.field("rail"), hint = "Where a net's name gives no voltage: VLED=5; VCC=3.3.")
      </div>
      @template.form.text(name = "design", label = "Save as design", value = form.field("design"), choices = page.designs(), hint = "Optional. A saved design keeps each file until another replaces it, and has one report for all of them.")
      <details open="${partproof.board.BoardChoices.FIRMWARE.stream().anyMatch(name -> !form.field(name).isEmpty())}">
        <summary>Firmware, if the report asks for it</summary>
        <div class="fields">
          @template.form.text(name = "chip", label = "Chip", value = form.field("chip"), hint = "Such as esp32 or rp2040.")
          @template.form.text(name = "library-version", label = "Firmware version", value = form.field("library-version"), hint = "Such as 0.15.1.")
          @template.form.text(name = "strip-order", label = "Strip order", value = form.field("strip-order"), hint = "Such as BRG; it outranks the sheet's.")
          @template.form.text(name = "pixels", label = "Pixels", value = form.field("pixels"), hint = "If the file leaves the count open.")
        </div>
      </details>
    `)
  </div>
`)
