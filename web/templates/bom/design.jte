@import partproof.sourcing.bom.Design
@import partproof.report.References
@import partproof.web.http.Access
@import partproof.web.http.Links
@import partproof.web.http.Words
@param partproof.web.bom.DesignPage page
@param partproof.web.http.Visit visit
!{var design = page.design(); var named = "?design=" + Links.encode(design.name());}
!{var hasBoard = design.file(Design.BOARD).isPresent(); var hasBom = design.file(Design.BOM).isPresent();}
@template.layout(visit = visit, title = design.name(), content = @`
  <div class="heading">
    <h1>${design.name()} <span class="aside">design</span></h1>
    <div class="actions">
      <a class="button" href="/check/board${named}">${hasBoard ? "Change the board or controller" : "Add a board"}</a>
      <a class="button" href="/check/bom${named}">${hasBom ? "Replace the BOM" : "Add a BOM"}</a>
      @if(hasBom)<a class="button" href="/check/bom${named}&amp;saved=yes">Variant and columns</a>@endif
      @if(page.check() != null)<a class="button" href="/designs/approve${named}">Approve a substitute</a>@endif
      <a class="button" href="/reflow/window${named}">Reflow window</a>
      <a class="button" href="/reflow/runs${named}">Oven runs</a>
      @template.form.post(visit = visit, access = Access.SAVE_REPORTS, action = "/designs/" + design.id() + "/check", submit = hasBoard ? "Check the design" : "Check the BOM")
    </div>
  </div>
  @if(!page.changes().isEmpty())
    <div class="card" id="changes">
      <p><strong>A sheet has changed since the last report.</strong> ${String.join(" ", page.changes())} Check the design again with the revisions that it keeps, or move it.</p>
      @template.form.post(visit = visit, access = Access.SAVE_REPORTS, action = "/designs/" + design.id() + "/move", submit = "Move to the default revisions", primary = false)
    </div>
  @endif
  @if(hasBom && page.check() == null)
    <p class="notice">Its BOM cannot be checked until you choose under “Variant and columns”.</p>
  @endif
  <dl class="facts card">
    @for(var file : design.files().entrySet())
      <div><dt class="option">${file.getKey().equals(Design.BOM) ? "BOM" : file.getKey()}</dt><dd>${file.getValue().name()}</dd></div>
    @endfor
    @for(var option : design.options().entrySet())
      <div><dt class="option">${option.getKey()}</dt><dd>${option.getValue()}</dd></div>
    @endfor
    <div><dt>Saved</dt><dd>${Words.time(design.stamp().when())} by ${design.stamp().who()}</dd></div>
    @if(page.check() != null)
      <div><dt>BOM today</dt><dd>@template.common.verdict(page.check().report().verdict())</dd></div>
    @endif
  </dl>
  @template.common.pictures(page.pictures())
  @if(page.check() != null)
    <h2>Lines</h2>
    <table class="stack" id="lines">
      <thead><tr><th>Designators</th><th>Quantity</th><th>In the BOM</th><th>Footprint</th><th>Part</th></tr></thead>
      <tbody>
        @for(var match : page.check().matches())
          <tr>
            <th scope="row" class="wide">${References.describe(match.line().designators())}</th>
            <td data-label="Quantity">${match.line().placements()}</td>
            <td data-label="In the BOM">${match.line().name()}</td>
            <td data-label="Footprint">${match.line().footprint()}</td>
            <td data-label="Part">
              @if(match.part() != null)
                <a href="${Links.part(match.part().chosen())}">${match.part().chosen().mpn()}</a> <span class="faint">revision ${match.part().chosen().revision()}</span>
              @else
                <span class="faint">${match.state().label()}</span>
                @for(String offered : match.offered()) <a href="${Links.part(offered)}">${offered}</a>?@endfor
              @endif
            </td>
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
  @if(!design.approvals().isEmpty())
    <h2>Substitutes</h2>
    @template.bom.approvals(page, visit)
  @endif
  @if(!page.reports().isEmpty())
    <h2>Newest reports</h2>
    @template.reports.table(page.reports())
  @endif
`)
