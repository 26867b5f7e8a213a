@import partproof.web.http.Links
@import partproof.web.http.Words
@param partproof.web.search.SearchPage page
!{var columns = page.search().columns();}
<form action="/compare" id="results">
  <div class="results">
    <table class="parts">
      <thead>
        <tr>
          <th aria-sort="${page.order(null)}"><a href="${page.sortedBy(null)}">Part</a></th>
          @for(var column : columns)
            <th aria-sort="${page.order(column)}">
              <a href="${page.sortedBy(column)}" title="Sort by ${column.slot().toString()}">${column.heading()}</a>
              @if(page.canHide(column))<a class="hide" href="${page.hiding(column)}" aria-label="Hide ${column.heading()}">×</a>@endif
            </th>
          @endfor
          <th>Sheet</th>
        </tr>
      </thead>
      <tbody>
        @for(var revisions : page.found().items())
          !{var part = revisions.chosen();}
          <tr>
            <th scope="row">
              <input type="checkbox" name="part" value="${part.mpn()}" aria-label="Compare ${part.mpn()}">
              <a class="number" href="${Links.part(part)}">${part.mpn()}</a>
              <small>${part.sheet().value("vendor").orElse("")}</small>
              @if(!revisions.others().isEmpty())<small>${Words.count(revisions.all().size(), "revision")}</small>@endif
            </th>
            @for(var column : columns)<td class="figure" data-label="${column.heading()}">${column.of(part)}</td>@endfor
            <td><a href="${Links.part(part)}#findings">${Words.count(part.sheet().findings().size(), "finding")}</a></td>
          </tr>
        @endfor
      </tbody>
    </table>
  </div>
  <div class="actions chosen">
    <button class="primary" id="compare">Compare</button>
    <span id="ticked" role="status">Tick two or more parts.</span>
    <button type="reset">Clear</button>
  </div>
</form>
