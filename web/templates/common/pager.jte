@param partproof.web.http.Paging.Pager pager
@if(pager.previous() != null || pager.next() != null)
  <nav class="actions pager" aria-label="Pages">
    @if(pager.previous() != null)<a class="button" rel="prev" href="${pager.previous()}">Previous</a>@endif
    @if(pager.next() != null)<a class="button" rel="next" href="${pager.next()}">Next</a>@endif
  </nav>
@endif
