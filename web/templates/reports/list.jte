@param partproof.web.reports.ReportsPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = "Reports", content = @`
  <h1>Reports</h1>
  <p class="lede">A saved report keeps its input and the values that it used, and never changes.</p>
  @if(page.reports().isEmpty())
    <p class="notice">No reports here. <a href="/check/controller">Check a controller</a> to file one.</p>
  @else
    @template.reports.table(page.reports())
  @endif
  @template.common.pager(page.pager())
`)
