@import java.util.List
@import partproof.reflow.read.LogOptions
@import partproof.reflow.read.TimeScale
@import partproof.web.http.Access
@param partproof.web.reflow.ReflowPage page
@param partproof.web.http.Visit visit
!{var form = page.form();}
@template.layout(visit = visit, title = "Check a reflow run", content = @`
  @template.reflow.heading("Check a reflow run", "check")
  <p class="lede">Holds a measured profile against the sheet of every part on the board. Put the thermocouples on the board: an oven's own sensor does not give the parts' temperature.</p>
  <div class="card narrow">
    @template.form.post(visit = visit, access = Access.SAVE_REPORTS, action = "/check/reflow", submit = "Check", error = form.error(), fields = @`
      @template.form.file(label = "Log", hint = "Text or a workbook, as the logger saved it.", held = page.log())
      <details class="log-options" open="${page.preview() != null || LogOptions.NAMES.stream().anyMatch(name -> !form.field(name).isEmpty())}">
        <summary>How to read the log, where it does not say</summary>
        @if(page.preview() != null)
          <div class="log-preview" tabindex="0" role="region" aria-label="The first rows of the log">
            <table>
              <thead><tr>@for(var column : page.preview().columns())<th>${column.number()}: ${column.name()}<br><span class="tag ${column.role() == partproof.reflow.read.ColumnRole.UNCLEAR ? "unknown" : ""}">${column.role().label()}</span></th>@endfor</tr></thead>
              <tbody>@for(var row : page.preview().rows())<tr>@for(String cell : row)<td>${cell}</td>@endfor</tr>@endfor</tbody>
            </table>
          </div>
        @endif
        <div class="fields">
          @template.form.text(name = "column", label = "Probe columns", value = form.field("column"), hint = "By name or number: 2, 4.")
          @template.reflow.choice(name = "scale", label = "Temperature scale", value = form.field("scale"), none = "as the log says", choices = List.of("C", "F", "K", "C/10", "C/100", "C/1000"))
          @template.form.text(name = "time-column", label = "Time column", value = form.field("time-column"), hint = "By name or number.")
          @template.reflow.choice(name = "unit", label = "Time unit", value = form.field("unit"), none = "as the log says", choices = java.util.stream.Stream.of(TimeScale.values()).map(TimeScale::symbol).toList())
          @template.form.text(name = "interval", label = "Interval", value = form.field("interval"), inputmode = "decimal", hint = "Seconds between rows, in place of times or ticks.")
          @template.form.text(name = "map", label = "Column map", value = form.field("map"), hint = "Such as Aux=probe (°F), or TC3=ignore.")
        </div>
      </details>
      @template.reflow.load(form)
      <div class="fields">
        @template.form.text(name = "oven", label = "Oven", value = form.field("oven"), choices = page.ovens(), hint = "Optional. Runs are listed by oven and design.")
        @template.form.text(name = "passes", label = "Passes", value = form.field("passes"), inputmode = "numeric", hint = "Through the oven; 1 if empty.")
        @template.form.text(name = "slope-window", label = "Slope window", value = form.field("slope-window"), inputmode = "decimal", hint = "Of the steepest slopes; 10 s if empty.")
      </div>
    `)
  </div>
  @if(page.log() == null)
    <div class="log-options">@template.form.post(visit = visit, access = Access.SAVE_REPORTS, action = "/check/reflow/example", submit = "Try a made-up run", primary = false)</div>
  @endif
`)
