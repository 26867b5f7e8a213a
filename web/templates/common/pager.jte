@import partproof.text.Text
@param partproof.web.http.Paging.Pager pager
@if(pager.previous() != null || pager.next() != null)
  <nav class="actions pager" aria-label="${Text.of("page.common:pager.pages")}">
    @if(pager.previous() != null)<a class="button" rel="prev" href="${pager.previous()}">${Text.of("page.common:pager.previous")}</a>@endif
    @if(pager.next() != null)<a class="button" rel="next" href="${pager.next()}">${Text.of("page.common:pager.next")}</a>@endif
  </nav>
@endif
