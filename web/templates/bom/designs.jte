@import partproof.text.Text
@import partproof.render.Words
@param partproof.web.bom.DesignsPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = Text.of("page.bom:designs.designs"), content = @`
  <div class="heading">
    <h1>${Text.of("page.bom:designs.designs")}</h1>
    <div class="actions"><a class="button" href="/check/board">${Text.of("page.bom:designs.check_board")}</a><a class="button primary" href="/check/bom">${Text.of("page.bom:designs.check_bom")}</a></div>
  </div>
  <p class="lede">${Text.of("page.bom:designs.design_keeps_board_bom")}</p>
  @if(page.designs().isEmpty())
    <p class="notice">${Text.of("page.bom:designs.no_designs_yet_check")}</p>
  @else
    <table class="stack">
      <thead><tr><th>${Text.of("page.bom:designs.design")}</th><th>${Text.of("page.bom:designs.files")}</th><th>${Text.of("page.bom:designs.approved_substitutes")}</th><th>${Text.of("page.bom:designs.reports")}</th><th>${Text.of("page.bom:designs.saved")}</th></tr></thead>
      <tbody>
        @for(var design : page.designs())
          <tr>
            <th scope="row" class="wide"><a href="/designs/${design.id()}">${design.name()}</a>@if(page.changed().contains(design)) <span class="tag warn">${Text.of("page.bom:designs.sheet_changed")}</span>@endif</th>
            <td data-label="${Text.of("page.bom:designs.files")}">${design.fileNames()}</td>
            <td data-label="${Text.of("page.bom:designs.approved_substitutes")}">${design.approvals().stream().filter(a -> a.stands()).count()}</td>
            <td data-label="${Text.of("page.bom:designs.reports")}">${design.reportIds().size()}</td>
            <td data-label="${Text.of("page.bom:designs.saved")}" class="wide">${Text.of("page.bom:designs.by", Words.time(design.stamp().when()), design.stamp().who())}</td>
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
`)
