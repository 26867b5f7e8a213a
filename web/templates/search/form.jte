@import partproof.text.Text
@param partproof.web.search.SearchPage page
!{var address = page.address();}
!{gg.jte.Content kept = @`
  @if(!address.columns().isEmpty())<input type="hidden" name="columns" value="${address.columns()}">@endif
  @if(!address.sort().isEmpty())<input type="hidden" name="sort" value="${address.sort()}">@endif
`;}
<form class="actions query" action="/parts">
  <input type="search" name="q" value="${address.query()}" placeholder="regulator 3.3 V &gt;= 500 mA SOT-23-5" aria-label="${Text.of("page.search:form.words_conditions")}" spellcheck="false">
  ${kept}
  <button class="primary">${Text.of("page.search:form.search")}</button>
</form>
<nav class="categories" aria-label="${Text.of("page.search:form.categories")}">
  @for(var category : page.categories().entrySet())
    <a href="/parts?q=${partproof.view.Links.encode(category.getKey().name())}" aria-current="${page.isIn(category.getKey()) ? "true" : null}">${category.getKey().title()} <small>${category.getValue()}</small></a>
  @endfor
</nav>
@if(page.search().category().isPresent() && !page.view().filters().isEmpty())
  <form class="card filters" action="/search/filter">
    <input type="hidden" name="q" value="${address.query()}">
    ${kept}
    @for(var filter : page.view().filters())
      <input type="hidden" name="filter" value="${filter.start()}">
      <label>${filter.label()} <input name="value" size="12" placeholder="${filter.key().unit()}" autocomplete="off"></label>
    @endfor
    <button>${Text.of("page.search:form.filter")}</button>
  </form>
@endif
<form class="actions refine" action="/search/refine">
  <input type="hidden" name="q" value="${address.query()}">
  ${kept}
  <select name="key" aria-label="${Text.of("page.search:form.parameter")}" required>
    <option value="">${Text.of("page.search:form.parameter_2")}</option>
    @for(var group : page.groups().entrySet())
      <optgroup label="${group.getKey()}">
        @for(var info : group.getValue())<option value="${info.key()}">${info.name()}${info.unit().isEmpty() ? "" : " (" + info.unit() + ")"}</option>@endfor
      </optgroup>
    @endfor
  </select>
  <select name="bound" aria-label="${Text.of("page.search:form.bound")}">
    <option value="">${Text.of("page.search:form.usual_bound")}</option><option value=".min">${Text.of("page.search:form.min")}</option><option value=".typ">${Text.of("page.search:form.typ")}</option><option value=".max">${Text.of("page.search:form.max")}</option>
  </select>
  <select name="operator" aria-label="${Text.of("page.search:form.comparison")}">
    <option value="=">=</option><option value="&gt;=">≥</option><option value="&lt;=">≤</option><option value="&gt;">&gt;</option><option value="&lt;">&lt;</option><option value="!=">≠</option><option value="~">${Text.of("page.search:form.covers_contains")}</option>
  </select>
  <input name="value" aria-label="${Text.of("page.search:form.value")}" placeholder="12 mA, 3..5 V, GRB" size="16">
  <button>${Text.of("page.search:form.add_condition")}</button>
  <button name="show" value="1">${Text.of("page.search:form.add_column")}</button>
</form>
