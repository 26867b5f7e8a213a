@import partproof.web.http.Words
@param partproof.web.search.SearchPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = "Parts", head = @`
  <link rel="stylesheet" href="/static/css/search.css">
  <script type="module" src="/static/js/search.js"></script>
`, content = @`
  <div class="heading">
    <h1>Parts @if(page.mistake().isEmpty())<span class="aside">${Words.count(page.found().total(), "part")}</span>@endif</h1>
    @if(page.found().total() > 0)<div class="actions">@template.common.export(page.address().link())</div>@endif
  </div>
  @template.search.form(page)
  @if(!page.mistake().isEmpty())
    <p class="notice" role="alert">${page.mistake()}</p>
  @else
    <ul class="terms" aria-label="The search, as it was understood">
      @for(var condition : page.search().conditions())
        <li><bdi>${condition.meaning()}</bdi> <a href="${page.without(condition)}" aria-label="Remove ${condition.meaning()}">×</a></li>
      @endfor
    </ul>
    @if(page.search().unjudged())
      <p class="notice">These parts fail no condition, but cannot be judged on all. <a href="${page.address().otherList()}">Show the matches</a></p>
    @elseif(page.found().unjudged() > 0)
      <p class="notice">${Words.count(page.found().unjudged(), "part")} could not be judged: the sheet lacks the figure, or its readings disagree. <a href="${page.address().otherList()}">Show them</a></p>
    @endif
    @if(page.found().items().isEmpty())
      <p class="notice">No parts here. <a href="/parts">Show all parts</a>, or <a href="/upload">import a datasheet</a>.</p>
    @else
      @template.search.results(page)
    @endif
    @template.common.pager(page.pager())
  @endif
`)
