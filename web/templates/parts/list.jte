@import partproof.web.http.Words
@param partproof.web.parts.PartsPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = "Parts", content = @`
  <div class="heading">
    <h1>Parts <span class="aside">${Words.count(page.parts().total(), "part")}</span></h1>
    <form class="actions" action="/parts">
      <input type="search" name="q" value="${page.query()}" placeholder="Number, vendor or kind" aria-label="Number, vendor or kind">
      <button>Search</button>
    </form>
  </div>
  @if(page.parts().items().isEmpty())
    <p class="notice">No parts here. <a href="/parts">Show all parts</a>, or <a href="/upload">import a datasheet</a>.</p>
  @else
    @template.parts.table(page.parts().items())
  @endif
  @template.common.pager(page.pager())
`)
