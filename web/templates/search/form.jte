@param partproof.web.search.SearchPage page
!{var address = page.address();}
!{gg.jte.Content kept = @`
  @if(!address.columns().isEmpty())<input type="hidden" name="columns" value="${address.columns()}">@endif
  @if(!address.sort().isEmpty())<input type="hidden" name="sort" value="${address.sort()}">@endif
`;}
<form class="actions query" action="/parts">
  <input type="search" name="q" value="${address.query()}" placeholder="4020 runs at 5 V  reset &lt;= 100 us  order = GRB" aria-label="Words and conditions" spellcheck="false">
  ${kept}
  <button class="primary">Search</button>
</form>
<form class="actions refine" action="/search/refine">
  <input type="hidden" name="q" value="${address.query()}">
  ${kept}
  <select name="key" aria-label="Parameter" required>
    <option value="">Parameter…</option>
    @for(var group : page.groups().entrySet())
      <optgroup label="${group.getKey()}">
        @for(var info : group.getValue())<option value="${info.key()}">${info.name()}${info.unit().isEmpty() ? "" : " (" + info.unit() + ")"}</option>@endfor
      </optgroup>
    @endfor
  </select>
  <select name="bound" aria-label="Bound">
    <option value="">usual bound</option><option value=".min">min</option><option value=".typ">typ</option><option value=".max">max</option>
  </select>
  <select name="operator" aria-label="Comparison">
    <option value="=">=</option><option value="&gt;=">≥</option><option value="&lt;=">≤</option><option value="&gt;">&gt;</option><option value="&lt;">&lt;</option><option value="!=">≠</option><option value="~">covers or contains</option>
  </select>
  <input name="value" aria-label="Value" placeholder="12 mA, 3..5 V, GRB" size="16">
  <button>Add condition</button>
  <button name="show" value="1">Add column</button>
</form>
