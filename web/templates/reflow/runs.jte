@import partproof.text.Text
@import partproof.part.Figure
@import partproof.view.Links
@import partproof.render.Words
@param partproof.web.reflow.RunsPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = Text.of("page.reflow:runs.oven_runs"), content = @`
  @template.reflow.heading(Text.of("page.reflow:runs.oven_runs"), "runs")
  <form class="narrow" action="/reflow/runs">
    <div class="fields">
      @template.reflow.choice(name = "oven", label = Text.of("page.reflow:runs.oven"), value = page.oven(), none = Text.of("page.reflow:runs.all"), choices = page.ovens())
      @template.reflow.choice(name = "design", label = Text.of("page.reflow:runs.design"), value = page.design(), none = Text.of("page.reflow:runs.all"), choices = page.designs())
    </div>
    <p><button>${Text.of("page.reflow:runs.show")}</button></p>
  </form>
  @if(page.runs().isEmpty())
    <p class="notice">${Text.of("page.reflow:runs.no_such_run_filed")}</p>
  @else
    @template.common.pictures(page.pictures())
    <h2>${Text.of("page.reflow:runs.newest_first")}</h2>
    <table class="stack runs">
      <thead><tr><th>${Text.of("page.reflow:runs.run")}</th><th>${Text.of("page.reflow:runs.verdict")}</th><th>${Text.of("page.reflow:runs.oven")}</th><th>${Text.of("page.reflow:runs.design")}</th><th>${Text.of("page.reflow:runs.peak")}</th><th>${Text.of("page.reflow:runs.pwi")}</th><th>${Text.of("page.reflow:runs.filed")}</th></tr></thead>
      <tbody>
        @for(var run : page.runs())
          <tr id="run-${run.report()}">
            <th scope="row" class="wide"><a href="${Links.report(run.report())}">${run.report()}: ${run.file()}</a></th>
            <td>@template.common.verdict(run.verdict())</td>
            <td data-label="${Text.of("page.reflow:runs.oven")}">${run.oven()}</td>
            <td data-label="${Text.of("page.reflow:runs.design")}">${run.design()}</td>
            <td data-label="${Text.of("page.reflow:runs.peak")}">${Figure.format(run.peak())} °C</td>
            <td data-label="${Text.of("page.reflow:runs.pwi")}">${run.pwi() == null ? Text.of("page.reflow:runs.unknown") : Figure.format(run.pwi()) + " %"}</td>
            <td data-label="${Text.of("page.reflow:runs.filed")}" class="wide">${Text.of("page.reflow:runs.by", Words.time(run.stamp().when()), run.stamp().who())}</td>
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
  @template.common.pager(page.pager())
`)
