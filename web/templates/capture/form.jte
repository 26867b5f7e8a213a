@import partproof.web.http.Access
@param partproof.web.capture.CapturePage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = "Decode a capture", content = @`
  <h1>Decode a capture</h1>
  <p class="lede">Reads the frames on a strip's data line, and holds every pulse against the part's sheet. The report is filed with a copy of the capture.</p>
  <div class="card narrow">
    @template.form.post(visit = visit, access = Access.SAVE_REPORTS, action = "/bench/decode", submit = "Decode", error = page.error(), fields = @`
      @template.form.file(label = "Capture", hint = "A sigrok or PulseView session (.sr), a VCD, or Saleae Logic's raw CSV.", held = page.capture())
      @template.form.text(name = "part", label = "Part", value = page.option("part"), choices = page.numbers(), hint = "Without one, the report only says what was sent.")
      <div class="fields">
        @template.form.text(name = "channel", label = "Channel", value = page.option("channel"), hint = "Empty means the first that holds LED data.")
        @template.form.text(name = "sample-rate", label = "Sample rate", value = page.option("sample-rate"), hint = "Such as 24 MHz, where the file does not give it.")
        @template.form.text(name = "frame", label = "Frame", value = page.option("frame"), inputmode = "numeric", hint = "The one to draw. Empty means the first that is lit.")
        @template.form.text(name = "map", label = "Column map", value = page.option("map"), hint = "For a CSV with its own headings: Ticks=time (ns).")
      </div>
    `)
  </div>
  @if(page.capture() == null)
    <div class="log-options">@template.form.post(visit = visit, access = Access.SAVE_REPORTS, action = "/bench/decode/example", submit = "Try a made-up capture", primary = false)</div>
  @endif
`)
