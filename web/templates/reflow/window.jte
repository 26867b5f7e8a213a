@import partproof.web.http.Access
@param partproof.web.reflow.WindowPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = "The board's reflow window", content = @`
  @template.reflow.heading("The board's reflow window", "window")
  <p class="lede">What all the parts and the paste allow, before any board goes into the oven.</p>
  <div class="card">
    @template.form.post(visit = visit, access = Access.READ, action = "/reflow/window", submit = "Show the window", error = page.form().error(), fields = @`@template.reflow.load(page.form())`)
  </div>
  @if(page.report() != null)
    <div class="heading">
      <h2>Verdict: @template.common.verdict(page.report().verdict())</h2>
      <div class="actions"><a class="button" href="${page.pdf()}">PDF</a></div>
    </div>
    @template.common.findings(page.report().findings(), evidence -> null)
    <h2>Limits</h2>
    @if(page.pictures().isEmpty())<p class="notice">No sheet states a reflow limit.</p>@endif
    @template.common.pictures(page.pictures())
  @endif
`)
