@import partproof.web.http.Words
@param partproof.web.bom.DesignsPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = "Designs", content = @`
  <div class="heading">
    <h1>Designs</h1>
    <div class="actions"><a class="button" href="/check/board">Check a board</a><a class="button primary" href="/check/bom">Check a BOM</a></div>
  </div>
  <p class="lede">A design keeps a board, its BOM, its controller file, its approved substitutes and its reports under one name.</p>
  @if(page.designs().isEmpty())
    <p class="notice">No designs yet. Check a board or a BOM and give it a name to save one.</p>
  @else
    <table class="stack">
      <thead><tr><th>Design</th><th>Files</th><th>Approved substitutes</th><th>Reports</th><th>Saved</th></tr></thead>
      <tbody>
        @for(var design : page.designs())
          <tr>
            <th scope="row" class="wide"><a href="/designs/${design.id()}">${design.name()}</a>@if(page.changed().contains(design)) <span class="tag warn">a sheet has changed</span>@endif</th>
            <td data-label="Files">${design.fileNames()}</td>
            <td data-label="Approved substitutes">${design.approvals().stream().filter(a -> a.stands()).count()}</td>
            <td data-label="Reports">${design.reportIds().size()}</td>
            <td data-label="Saved" class="wide">${Words.time(design.stamp().when())} by ${design.stamp().who()}</td>
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
`)
