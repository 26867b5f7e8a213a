@import partproof.web.http.Access
@param partproof.web.bom.ApprovePage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = "Approve a substitute", content = @`
  <h1>Approve a substitute</h1>
  <p class="lede">It holds for one design, whose floor life and reflow window then allow for both parts. A part that does not fit the board still fails its check.</p>
  @if(page.designs().isEmpty())
    <p class="notice">There is no design yet. <a href="/check/bom">Check a BOM</a> and save it under a name first.</p>
  @else
    <div class="card narrow">
      @template.form.post(visit = visit, access = Access.APPROVE, action = "/designs/approve", submit = "Approve", error = page.error(), fields = @`
        @template.form.text(name = "design", label = "Design", value = page.field("design"), choices = page.designs(), hint = "A saved design.", asked = true)
        <div class="fields">
          @template.form.text(name = "original", label = "Original", value = page.field("original"), hint = "A part on its BOM.", asked = true)
          @template.form.text(name = "substitute", label = "Substitute", value = page.field("substitute"), hint = "A part number, or NUMBER@REVISION.", asked = true)
        </div>
        @if(!visit.loggedIn())@template.form.text(name = "name", label = "Approved by", value = page.field("name"), hint = "Who takes the decision.", asked = true)@endif
        @template.form.text(name = "reason", label = "Reason", value = page.field("reason"), hint = "With any change that it needs. This stays on record.", asked = true)
      `)
    </div>
  @endif
`)
