@import partproof.web.http.Html
@import partproof.text.Text
@param partproof.web.reports.ReportsPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = Text.of("page.reports:list.reports"), content = @`
  <h1>${Text.of("page.reports:list.reports")}</h1>
  <p class="lede">${Text.of("page.reports:list.saved_report_keeps_input")}</p>
  @if(page.reports().isEmpty())
    <p class="notice">${Html.of("page.reports:list.no_reports_here_check")}</p>
  @else
    @template.reports.table(page.reports())
  @endif
  @template.common.pager(page.pager())
`)
