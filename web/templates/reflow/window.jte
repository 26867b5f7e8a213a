@import partproof.text.Text
@import partproof.web.http.Access
@param partproof.web.reflow.WindowPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = Text.of("page.reflow:window.board_reflow_window"), content = @`
  @template.reflow.heading(Text.of("page.reflow:window.board_reflow_window"), "window")
  <p class="lede">${Text.of("page.reflow:window.what_all_parts_paste")}</p>
  <div class="card">
    @template.form.post(visit = visit, access = Access.READ, action = "/reflow/window", submit = Text.of("page.reflow:window.show_window"), error = page.form().error(), fields = @`@template.check.fields(page.layout())`)
  </div>
  @if(page.report() != null)
    <div class="heading">
      <h2>${Text.of("page.reflow:window.verdict")} @template.common.verdict(page.report().verdict())</h2>
      <div class="actions"><a class="button" href="${page.pdf()}">${Text.of("page.reflow:window.pdf")}</a></div>
    </div>
    @template.common.findings(page.report().findings(), evidence -> null)
    <h2>${Text.of("page.reflow:window.limits")}</h2>
    @if(page.pictures().isEmpty())<p class="notice">${Text.of("page.reflow:window.no_sheet_states_reflow")}</p>@endif
    @template.common.pictures(page.pictures())
  @endif
`)
