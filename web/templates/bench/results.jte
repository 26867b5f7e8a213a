@import partproof.web.http.Html
@import partproof.text.Text
@param partproof.web.bench.ResultsPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = Text.of("page.bench:results.bench_results"), content = @`
  <h1>${Text.of("page.bench:results.bench_results")}</h1>
  @if(page.runs().isEmpty())
    <p class="notice">${Html.of("page.bench:results.no_runs_here_measure")}</p>
  @else
    @template.bench.table(page.runs())
  @endif
  @template.common.pager(page.pager())
`)
