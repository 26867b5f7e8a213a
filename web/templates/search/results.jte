@import partproof.text.Text
@import partproof.part.Key
@import partproof.view.Links
@param partproof.web.search.SearchPage page
!{var columns = page.columns();}
<form action="/compare" id="results">
  <div class="results">
    <table class="parts">
      <thead>
        <tr>
          <th aria-sort="${page.order(null)}"><a href="${page.sortedBy(null)}">${Text.of("page.search:results.part")}</a></th>
          @for(var column : columns)
            <th aria-sort="${page.order(column)}">
              <a href="${page.sortedBy(column)}" title="${Text.of("page.search:results.sort", column.slot().toString())}">${column.heading()}</a>
              @if(page.canHide(column))<a class="hide" href="${page.hiding(column)}" aria-label="${Text.of("page.search:results.hide", column.heading())}">×</a>@endif
            </th>
          @endfor
          <th>${Text.of("page.search:results.sheet")}</th>
        </tr>
      </thead>
      <tbody>
        @for(var revisions : page.found().items())
          !{var part = revisions.chosen();}
          <tr>
            <th scope="row">
              <input type="checkbox" name="part" value="${part.number()}" aria-label="${Text.of("page.search:results.compare", part.number())}">
              <a class="number" href="${Links.part(part)}">${part.number()}</a>
              <small>${part.sheet().value(Key.VENDOR).orElse("")}</small>
              @if(!revisions.others().isEmpty())<small>${Text.of("page.search:results.revision_count", revisions.all().size())}</small>@endif
            </th>
            @for(var column : columns)<td class="figure" data-label="${column.heading()}">${column.of(part)}</td>@endfor
            <td><a href="${Links.part(part)}#findings">${Text.of("page.search:results.finding_count", part.sheet().findings().size())}</a></td>
          </tr>
        @endfor
      </tbody>
    </table>
  </div>
  <div class="actions chosen">
    <button class="primary" id="compare">${Text.of("page.search:results.compare_2")}</button>
    <span id="ticked" role="status">${Text.of("page.search:results.tick_two_more_parts")}</span>
    <button type="reset">${Text.of("page.search:results.clear")}</button>
  </div>
</form>
