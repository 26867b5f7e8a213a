@import partproof.text.Text
@param partproof.web.floor.PickPage page
@param partproof.web.http.Visit visit
!{var fields = page.fields(); var refusal = page.refusal(); String address = "/api/v1/builds/pick?" + fields.query(partproof.app.reel.PickLists.FIELDS);}
@template.builds.frame(visit = visit, title = Text.of("page.builds:pick.pick_list"), content = @`
  <div class="heading">
    <h1>${page.paper() == null ? Text.of("page.builds:pick.pick_list") : page.paper().title()}</h1>
    @if(page.paper() != null)
      <div class="actions"><a class="button" href="${address}&format=pdf">${Text.of("page.builds:pick.pdf")}</a>@template.common.export(address)</div>
    @endif
  </div>
  <form class="card" action="/builds/pick">
    @template.builds.refused(refusal.at(""))
    <div class="fields">
      @template.builds.field("design", Text.of("page.builds:pick.design"), Text.of("page.builds:pick.saved_design_bom"), fields, refusal, java.util.List.copyOf(page.choices().designs().keySet()))
      @template.builds.field("boards", Text.of("page.builds:pick.boards"), Text.of("page.builds:pick.optional"), fields, refusal)
      @template.builds.field("start", Text.of("page.builds:pick.start"), Text.of("page.builds:pick.date_time_empty_now"), fields, refusal)
      @template.builds.field("hours", Text.of("page.builds:pick.hours_until_reflow"), Text.of("page.builds:pick.from_taking_reel_out"), fields, refusal)
    </div>
    <button class="primary">${Text.of("page.builds:pick.list_reels")}</button>
  </form>
  @if(page.paper() != null)@template.builds.paper(page.paper())@endif
`)
