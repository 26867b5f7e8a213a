@import partproof.web.http.Html
@import partproof.text.Text
@import partproof.web.http.Access
@param partproof.web.bom.ApprovePage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = Text.of("page.bom:approve.approve_substitute"), content = @`
  <h1>${Text.of("page.bom:approve.approve_substitute")}</h1>
  <p class="lede">${Text.of("page.bom:approve.holds_one_design_whose")}</p>
  @if(page.designs().isEmpty())
    <p class="notice">${Html.of("page.bom:approve.there_no_design_yet")}</p>
  @else
    <div class="card narrow">
      @template.form.post(visit = visit, access = Access.APPROVE, action = "/designs/approve", submit = Text.of("page.bom:approve.approve"), error = page.error(), fields = @`
        @template.form.text(name = "design", label = Text.of("page.bom:approve.design"), value = page.field("design"), choices = page.designs(), hint = Text.of("page.bom:approve.saved_design"), asked = true)
        <div class="fields">
          @template.form.text(name = "original", label = Text.of("page.bom:approve.original"), value = page.field("original"), hint = Text.of("page.bom:approve.part_bom"), asked = true)
          @template.form.text(name = "substitute", label = Text.of("page.bom:approve.substitute"), value = page.field("substitute"), hint = Text.of("page.bom:approve.part_number_number_revision"), asked = true)
        </div>
        @if(!visit.loggedIn())@template.form.text(name = "name", label = Text.of("page.bom:approve.approved"), value = page.field("name"), hint = Text.of("page.bom:approve.who_takes_decision"), asked = true)@endif
        @template.form.text(name = "reason", label = Text.of("page.bom:approve.reason"), value = page.field("reason"), hint = Text.of("page.bom:approve.any_change_needs_stays"), asked = true)
      `)
    </div>
  @endif
`)
