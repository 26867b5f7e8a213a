@import partproof.web.http.Html
@import partproof.text.Text
@param partproof.web.search.SearchPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = Text.of("page.search:search.parts"), head = @`
  <link rel="stylesheet" href="/static/css/search.css">
  <script type="module" src="/static/js/search.js"></script>
`, content = @`
  <div class="heading">
    <h1>${Text.of("page.search:search.parts")} @if(page.mistake().isEmpty())<span class="aside">${Text.of("page.search:search.part_count", page.found().total())}</span>@endif</h1>
    @if(page.found().total() > 0)<div class="actions">@template.common.export(page.address().link())@if(!page.search().unjudged())<a class="button" href="/choose?q=${partproof.view.Links.encode(page.address().query())}">${Text.of("page.search:search.choose_one")}</a><a class="button" href="/export?q=${partproof.view.Links.encode(page.address().query())}">${Text.of("page.search:search.kicad_part_db_inventree")}</a>@endif</div>@endif
  </div>
  @template.search.form(page)
  @if(!page.mistake().isEmpty())
    <p class="notice" role="alert">${page.mistake()}</p>
  @else
    <ul class="terms" aria-label="${Text.of("page.search:search.search_understood")}">
      @for(var condition : page.search().conditions())
        <li><bdi>${condition.meaning()}</bdi> <a href="${page.without(condition)}" aria-label="${Text.of("page.search:search.remove", condition.meaning())}">×</a></li>
      @endfor
    </ul>
    @if(page.search().unjudged())
      <p class="notice">${Html.of("page.search:search.these_parts_fail_no", page.address().otherList())}</p>
    @elseif(page.found().unjudged() > 0)
      <p class="notice">${Html.of("page.search:search.could_not_judged_sheet", page.found().unjudged(), page.address().otherList())}</p>
    @endif
    @if(page.found().items().isEmpty())
      <p class="notice">${Html.of("page.search:search.no_parts_here_show")}</p>
    @else
      @template.search.results(page)
    @endif
    @template.common.pager(page.pager())
  @endif
`)
