@import partproof.web.http.Html
@import partproof.text.Text
@import partproof.sourcing.bom.Design
@import partproof.report.References
@import partproof.web.http.Access
@import partproof.view.Links
@import partproof.render.Words
@param partproof.web.bom.DesignPage page
@param partproof.web.http.Visit visit
!{var design = page.design(); var named = "?design=" + Links.encode(design.name());}
!{var hasBoard = design.file(Design.BOARD).isPresent(); var hasBom = design.file(Design.BOM).isPresent();}
@template.layout(visit = visit, title = design.name(), content = @`
  <div class="heading">
    <h1>${design.name()} <span class="aside">${Text.of("page.bom:design.design")}</span></h1>
    <div class="actions">
      <a class="button" href="/check/board${named}">${hasBoard ? Text.of("page.bom:design.change_board_controller") : Text.of("page.bom:design.add_board")}</a>
      <a class="button" href="/check/bom${named}">${hasBom ? Text.of("page.bom:design.replace_bom") : Text.of("page.bom:design.add_bom")}</a>
      @if(hasBom)<a class="button" href="/quote${named}">${Text.of("quote:name")}</a>@endif
      @if(hasBom)<a class="button" href="/check/bom${named}&amp;saved=yes">${Text.of("page.bom:design.variant_columns")}</a>@endif
      @if(page.check() != null)<a class="button" href="/designs/approve${named}">${Text.of("page.bom:design.approve_substitute")}</a>@endif
      <a class="button" href="/choose${named}">${Text.of("page.bom:design.choose_substitute")}</a>
      <a class="button" href="/reflow/window${named}">${Text.of("page.bom:design.reflow_window")}</a>
      <a class="button" href="/reflow/runs${named}">${Text.of("page.bom:design.oven_runs")}</a>
      @template.form.post(visit = visit, access = Access.SAVE_REPORTS, action = "/designs/" + design.id() + "/check", submit = hasBoard ? Text.of("page.bom:design.check_design") : Text.of("page.bom:design.check_bom"))
    </div>
  </div>
  @if(!page.changes().isEmpty())
    <div class="card" id="changes">
      <p>${Html.of("page.bom:design.sheet_changed_since_last", String.join(" ", page.changes()))}</p>
      @template.form.post(visit = visit, access = Access.SAVE_REPORTS, action = "/designs/" + design.id() + "/move", submit = Text.of("page.bom:design.move_default_revisions"), primary = false)
    </div>
  @endif
  @if(hasBom && page.check() == null)
    <p class="notice">${Text.of("page.bom:design.bom_cannot_checked_until")}</p>
  @endif
  <dl class="facts card">
    @for(var file : design.files().entrySet())
      <div><dt class="option">${Text.of("page.bom:design.file." + file.getKey())}</dt><dd>${file.getValue().name()}</dd></div>
    @endfor
    @for(var option : design.options().entrySet())
      <div><dt class="option">${option.getKey()}</dt><dd>${option.getValue()}</dd></div>
    @endfor
    <div><dt>${Text.of("page.bom:design.saved")}</dt><dd>${Text.of("page.bom:design.by", Words.time(design.stamp().when()), design.stamp().who())}</dd></div>
    @if(page.check() != null)
      <div><dt>${Text.of("page.bom:design.bom_today")}</dt><dd>@template.common.verdict(page.check().report().verdict())</dd></div>
    @endif
  </dl>
  @template.common.pictures(page.pictures())
  @if(page.check() != null)
    <h2>${Text.of("page.bom:design.lines")}</h2>
    <table class="stack" id="lines">
      <thead><tr><th>${Text.of("page.bom:design.designators")}</th><th>${Text.of("page.bom:design.quantity")}</th><th>${Text.of("page.bom:design.bom")}</th><th>${Text.of("page.bom:design.footprint")}</th><th>${Text.of("page.bom:design.part")}</th></tr></thead>
      <tbody>
        @for(var match : page.check().matches())
          <tr>
            <th scope="row" class="wide">${References.describe(match.line().designators())}</th>
            <td data-label="${Text.of("page.bom:design.quantity")}">${match.line().placements()}</td>
            <td data-label="${Text.of("page.bom:design.bom")}">${match.line().name()}</td>
            <td data-label="${Text.of("page.bom:design.footprint")}">${match.line().footprint()}</td>
            <td data-label="${Text.of("page.bom:design.part")}">
              @if(match.part() != null)
                <a href="${Links.part(match.part().chosen())}">${match.part().chosen().mpn()}</a> <span class="faint">${Text.of("page.bom:design.revision", match.part().chosen().revision())}</span>
                <a href="/choose${named}&amp;part=${Links.encode(match.part().chosen().number())}">${Text.of("page.bom:design.replace")}</a>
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
    <h2>${Text.of("page.bom:design.substitutes")}</h2>
    @template.bom.approvals(page, visit)
  @endif
  @if(!page.reports().isEmpty())
    <h2>${Text.of("page.bom:design.newest_reports")}</h2>
    @template.reports.table(page.reports())
  @endif
`)
