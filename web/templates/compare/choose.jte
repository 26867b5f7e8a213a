@import partproof.pixel.controller.advice.Suggestion
@import partproof.render.Words
@import partproof.text.Text
@import partproof.view.Links
@import partproof.view.sourcing.ChoicePaper
@import partproof.web.compare.ChoosePage
@param ChoosePage page
@param partproof.web.http.Visit visit
!{var need = page.need(); var paper = page.paper(); var refusal = page.refusal();}
@template.layout(visit = visit, title = Text.of("page.compare:choose.choose_part"), head = @`<link rel="stylesheet" href="/static/css/compare.css">`, content = @`
  <div class="heading">
    <h1>${Text.of("page.compare:choose.choose_part")}</h1>
    @if(paper != null)<div class="actions"><a class="button" href="${page.apiAddress()}&amp;format=pdf">${Text.of("page.compare:compare.pdf")}</a>@template.common.export(page.apiAddress())</div>@endif
  </div>
  @if(!refusal.general().isEmpty())<p class="notice error" role="alert">${refusal.message()}</p>@endif
  <form class="card need" action="/choose">
    @template.form.text(name = "q", label = Text.of("page.compare:choose.requirement"), value = need.query(), hint = Text.of("page.compare:choose.search_parts_page"), error = refusal.at("q"))
    @template.form.text(name = "part", label = Text.of("page.compare:choose.part_replace"), value = need.part(), hint = Text.of("page.compare:choose.number_designator"), error = refusal.at("part"))
    @template.form.text(name = "design", label = Text.of("page.compare:choose.design"), value = need.design(), hint = Text.of("page.compare:choose.checks_judge_each_part"), error = refusal.at("design"), choices = page.designs())
    @template.form.text(name = "quantity", label = Text.of("page.compare:choose.quantity"), value = need.quantity(), hint = Text.of("page.compare:choose.pieces_buy"), error = refusal.at("quantity"), inputmode = "numeric", asked = paper == null && refusal.message().isEmpty())
    @template.form.text(name = "currency", label = Text.optionLabel("currency"), value = need.currency(), hint = Text.of("page.compare:choose.all_costs"), error = refusal.at("currency"))
    @template.form.text(name = "for", label = Text.of("page.compare:choose.firmware"), value = need.firmware(), hint = Text.of("page.compare:choose.pixel_settings"), error = refusal.at("for"), choices = Suggestion.FIRMWARES)
    <button class="button primary">${Text.of("page.compare:choose.choose")}</button>
  </form>
  @if(paper != null)
    !{var choice = paper.choice(); var first = choice.leading().orElse(null); var original = choice.original();}
    <section class="card decision" id="decision">
      <h2><span class="verdict ${choice.verdict().label()}"><span class="sign" aria-hidden="true">${Words.sign(choice.verdict())}</span>${choice.decision().text()}</span></h2>
      @for(String line : paper.lines())<p>${line}</p>@endfor
      @for(String note : paper.notes())<p class="faint">${note}</p>@endfor
      @if(original != null && !need.design().isEmpty() && choice.recommended().isPresent())
        <a class="button" href="/designs/approve?design=${Links.encode(need.design())}&amp;original=${Links.encode(original.orderedReference())}&amp;substitute=${Links.encode(first.part().orderedReference())}">${Text.of("page.compare:compare.approve_design")}</a>
      @endif
    </section>
    @if(first != null)
      !{var changes = paper.changes(first);}
      <h2>${changes.name()}</h2>
      <table class="stack" id="changes">
        <tbody>
          @for(var row : changes.rows())<tr><th scope="row">${row.get(0).text()}</th><td class="wide">${row.get(1).text()}</td></tr>@endfor
        </tbody>
      </table>
      @if(first.settings() != null)
        <h2>${ChoicePaper.heading(first.settings())}</h2>
        <pre id="settings" class="paste" tabindex="0">${first.settings().text()}</pre>
      @endif
    @endif
    @if(!choice.ranked().isEmpty())
      !{var ranking = paper.ranking(ChoosePage.SHOWN);}
      <h2>${ranking.name()}</h2>
      <table class="stack" id="ranking">
        <thead><tr>@for(String header : ranking.headers())<th>${header}</th>@endfor</tr></thead>
        <tbody>
          @for(var each : choice.ranked().stream().limit(ChoosePage.SHOWN).toList())
            <tr>
              <th scope="row"><a class="number" href="${Links.part(each.part())}">${each.part().number()}</a></th>
              <td><span class="verdict ${each.tone().label()}"><span class="sign" aria-hidden="true">${Words.sign(each.tone())}</span>${paper.outcome(each)}</span></td>
              <td class="figure" data-label="${ranking.headers().get(2)}">${paper.total(each.part())}</td>
              <td>${paper.seller(each.part())}</td>
              <td class="wide">
                @if(!paper.summary(each).isEmpty())
                  <details>
                    <summary>${paper.summary(each)}</summary>
                    <ul>@for(var point : each.points())<li><strong>${point.area().title().text()}</strong> · ${point.text().text()}</li>@endfor</ul>
                  </details>
                @endif
              </td>
            </tr>
          @endfor
        </tbody>
      </table>
    @endif
  @endif
`)
