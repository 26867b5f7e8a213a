@import partproof.web.compare.ComparePage
@import partproof.web.draw.WindowChart
@import partproof.web.http.Links
@param ComparePage page
@param partproof.web.http.Visit visit
!{var comparison = page.comparison();}
@template.layout(visit = visit, title = "Compare", head = @`<link rel="stylesheet" href="/static/css/compare.css">`, content = @`
  <div class="heading">
    <h1>Compare parts</h1>
    @if(comparison != null)<div class="actions"><a class="button" href="${page.pdfAddress()}">PDF</a>@template.common.export(page.address())</div>@endif
  </div>
  @if(!page.error().isEmpty())<p class="notice error" role="alert">${page.error()}</p>@endif
  <form class="card choose" action="/compare">
    @for(int i = 0; i < page.fields().size(); i++)
      <label>${i == 0 ? "Part in use" : i < Math.max(2, page.names().size()) ? "Substitute " + i : "Add another"}
        <input name="part" value="${page.fields().get(i)}" autocomplete="off" spellcheck="false">
      </label>
    @endfor
    <label>Quantity to cost
      <input name="quantity" value="${page.quantity()}" inputmode="numeric" size="10" autocomplete="off">
    </label>
    <label class="tick"><input type="checkbox" name="rows" value="differences" checked="${page.onlyDifferences()}"> Hide equal rows</label>
    <button class="button primary">Compare</button>
  </form>
  @if(comparison == null)
    <p class="faint">Type two part numbers, or tick them in the <a href="/parts">parts list</a>.</p>
  @else
    @if(comparison.costs() != null)@template.compare.costs(comparison.costs())@endif
    @for(var substitution : comparison.substitutions())
      <section class="card substitution">
        <h2><a class="number" href="${Links.part(substitution.substitute())}">${substitution.substitute().mpn()}</a> <span class="aside">in place of ${substitution.original().mpn()}</span></h2>
        <p>@template.compare.outcome(substitution.outcome()) <span class="summary">${substitution.details()}</span></p>
        <details open="${comparison.parts().size() == 2}">
          <summary>Findings</summary>
          @template.common.findings(substitution.findings(), evidence -> Links.evidence(substitution.substitute(), substitution.substitute().sheet().parameters(), evidence))
        </details>
        <div class="actions">
          <a class="button" href="/designs/approve?original=${Links.encode(substitution.original().reference())}&substitute=${Links.encode(substitution.substitute().reference())}">Approve for a design</a>
        </div>
      </section>
    @endfor
    <div class="drawings">
      @template.common.pictures(WindowChart.of(comparison.parts()).stream().toList())
      @template.common.pictures(ComparePage.pinouts(comparison))
    </div>
    <h2>Values <span class="aside">≠ marks what differs from the part in use. Each value leads to its evidence.</span></h2>
    @template.compare.rows(comparison.parts(), page.rows(comparison))
  @endif
`)
