@import partproof.text.Text
@param partproof.web.floor.BuildsPage page
@param partproof.web.http.Visit visit
@template.builds.frame(visit = visit, title = Text.of("page.builds:list.builds"), content = @`
  <h1>${Text.of("page.builds:list.builds")}</h1>
  <p class="lede">${Text.of("page.builds:list.build_appears_here_once")}</p>
  @if(page.builds().isEmpty())
    <p class="notice">${Text.of("page.builds:list.there_no_builds_yet")}</p>
  @else
    @template.builds.table(page.builds(), page.site(), false)
  @endif
  @template.common.pager(page.pager())
`)
