@import partproof.part.Figure
@import partproof.web.http.Links
@import partproof.web.http.Words
@param partproof.web.reflow.RunsPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = "Oven runs", content = @`
  @template.reflow.heading("Oven runs", "runs")
  <form class="narrow" action="/reflow/runs">
    <div class="fields">
      @template.reflow.choice(name = "oven", label = "Oven", value = page.oven(), none = "all", choices = page.ovens())
      @template.reflow.choice(name = "design", label = "Design", value = page.design(), none = "all", choices = page.designs())
    </div>
    <p><button>Show</button></p>
  </form>
  @if(page.runs().isEmpty())
    <p class="notice">No such run is filed. Check a run, and name its oven and design.</p>
  @else
    @template.common.pictures(page.pictures())
    <h2>Newest first</h2>
    <table class="stack runs">
      <thead><tr><th>Run</th><th>Verdict</th><th>Oven</th><th>Design</th><th>Peak</th><th>PWI</th><th>Filed</th></tr></thead>
      <tbody>
        @for(var run : page.runs())
          <tr id="run-${run.report()}">
            <th scope="row" class="wide"><a href="${Links.report(run.report())}">${run.report()}: ${run.file()}</a></th>
            <td>@template.common.verdict(run.verdict())</td>
            <td data-label="Oven">${run.oven()}</td>
            <td data-label="Design">${run.design()}</td>
            <td data-label="Peak">${Figure.format(run.peak())} °C</td>
            <td data-label="PWI">${run.pwi() == null ? "unknown" : Figure.format(run.pwi()) + " %"}</td>
            <td data-label="Filed" class="wide">${Words.time(run.stamp().when())} by ${run.stamp().who()}</td>
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
  @template.common.pager(page.pager())
`)
