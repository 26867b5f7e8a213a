@import partproof.view.sourcing.ComparedPinouts
@import partproof.web.http.Html
@import partproof.text.Text
@import partproof.web.compare.ComparePage
@import partproof.view.part.WindowChart
@import partproof.view.Links
@param ComparePage page
@param partproof.web.http.Visit visit
!{var comparison = page.comparison();}
@template.layout(visit = visit, title = Text.of("page.compare:compare.compare"), head = @`<link rel="stylesheet" href="/static/css/compare.css">`, content = @`
  <div class="heading">
    <h1>${Text.of("page.compare:compare.compare_parts")}</h1>
    @if(comparison != null)<div class="actions"><a class="button" href="${page.pdfAddress()}">${Text.of("page.compare:compare.pdf")}</a>@template.common.export(page.address())</div>@endif
  </div>
  @if(!page.refusal().general().isEmpty())<p class="notice error" role="alert">${page.refusal().message()}</p>@endif
  <form class="card choose" action="/compare">
    @for(int i = 0; i < page.fields().size(); i++)
      <label>${i == 0 ? Text.of("page.compare:compare.part_use") : i < Math.max(2, page.names().size()) ? Text.of("page.compare:compare.substitute", i) : Text.of("page.compare:compare.add_another")}
        <input name="part" value="${page.fields().get(i)}" autocomplete="off" spellcheck="false">
      </label>
    @endfor
    <label>${Text.of("page.compare:compare.quantity_cost")}
      <input name="quantity" value="${page.quantity()}" inputmode="numeric" size="10" autocomplete="off" aria-invalid="${page.refusal().field().equals("quantity") ? "true" : null}" autofocus="${page.refusal().field().equals("quantity")}">
      @if(page.refusal().field().equals("quantity"))@template.form.error("quantity", page.refusal().message())@endif
    </label>
    <label>${Text.optionLabel("currency")}
      <input name="currency" value="${page.currency()}" size="5" autocomplete="off" aria-invalid="${page.refusal().field().equals("currency") ? "true" : null}" autofocus="${page.refusal().field().equals("currency")}">
      @if(page.refusal().field().equals("currency"))@template.form.error("currency", page.refusal().message())@endif
    </label>
    <label class="tick"><input type="checkbox" name="rows" value="differences" checked="${page.onlyDifferences()}"> ${Text.of("page.compare:compare.hide_equal_rows")}</label>
    <button class="button primary">${Text.of("page.compare:compare.compare")}</button>
  </form>
  @if(comparison == null)
    <p class="faint">${Html.of("page.compare:compare.type_two_part_numbers")}</p>
  @else
    @if(comparison.costs() != null)@template.compare.costs(comparison.costs())@endif
    @for(var substitution : comparison.substitutions())
      <section class="card substitution">
        <h2><a class="number" href="${Links.part(substitution.substitute())}">${substitution.substitute().number()}</a> <span class="aside">${Text.of("page.compare:compare.place", substitution.original().number())}</span></h2>
        <p>@template.compare.outcome(substitution.outcome()) <span class="summary">${substitution.details().text()}</span></p>
        <details open="${comparison.parts().size() == 2}">
          <summary>${Text.of("page.compare:compare.findings")}</summary>
          @template.common.findings(substitution.findings(), evidence -> Links.evidence(substitution.substitute(), substitution.substitute().sheet().parameters(), evidence))
        </details>
        <div class="actions">
          <a class="button" href="/designs/approve?original=${Links.encode(substitution.original().orderedReference())}&substitute=${Links.encode(substitution.substitute().orderedReference())}">${Text.of("page.compare:compare.approve_design")}</a>
        </div>
      </section>
    @endfor
    <div class="drawings">
      @template.common.pictures(WindowChart.of(comparison.parts()).stream().toList())
      @template.common.pictures(ComparedPinouts.of(comparison))
    </div>
    <h2>${Text.of("page.compare:compare.values")} <span class="aside">${Text.of("page.compare:compare.marks_what_differs_from")}</span></h2>
    @template.compare.rows(comparison.parts(), page.rows(comparison))
  @endif
`)
