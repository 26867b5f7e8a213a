@param partproof.web.bench.ResultsPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = "Bench results", content = @`
  <h1>Bench results</h1>
  @if(page.runs().isEmpty())
    <p class="notice">No runs here. <a href="/bench">Measure a strip</a> to file one.</p>
  @else
    @template.bench.table(page.runs())
  @endif
  @template.common.pager(page.pager())
`)
