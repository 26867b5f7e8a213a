@import partproof.web.http.Access
@import partproof.web.http.Words
@param partproof.web.home.HomePage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = "Home", content = @`
  <h1>Check what you build against the datasheet</h1>
  <p class="lede">Every value keeps the text and the line that it came from. Where a sheet is silent or contradicts itself, the answer is “unknown”, never a guess.</p>
  <div class="cards">
    <section class="card">
      <h2>Procurement</h2>
      <p>Find parts, compare them, and learn whether one can replace another.</p>
      <div class="actions">
        <a class="button" href="/parts">Browse parts</a>
        <a class="button" href="/compare?part=CT-4020URGBC%2FH-PT&part=UNNAMED-4020">Try a comparison</a>
        <a class="button" href="/upload">Import a datasheet</a>
      </div>
    </section>
    <section class="card">
      <h2>QA</h2>
      <p>Look up a part's reflow limits, floor life and bake, and where its sheet disagrees with itself.</p>
      <div class="actions">
        <a class="button" href="/parts">Look up limits</a>
        <a class="button" href="/reels">Track reels</a>
        <a class="button" href="/reports">Saved reports</a>
      </div>
    </section>
    <section class="card">
      <h2>Engineering</h2>
      <p>Hold a WLED configuration against a part: bit timing, reset, colour order, levels and current.</p>
      <div class="actions">
        <a class="button" href="/check/controller">Check a controller</a>
        @template.form.post(visit = visit, access = Access.SAVE_REPORTS, action = "/check/controller/example", submit = "Try an example")
      </div>
    </section>
    <section class="card">
      <h2>Layout</h2>
      <p>Before a board is ordered, hold its LEDs' pads, supply and data chain against their sheets.</p>
      <div class="actions">
        <a class="button" href="/check/board">Check a board</a>
        @template.form.post(visit = visit, access = Access.SAVE_REPORTS, action = "/check/board/example", submit = "Try the example board")
      </div>
    </section>
  </div>
  <h2>Catalogue <a class="aside" href="/parts">${Words.count(page.parts().total(), "part")}</a></h2>
  @template.parts.table(page.parts().items())
  @if(!page.reports().isEmpty())
    <h2>Newest reports <a class="aside" href="/reports">all reports</a></h2>
    @template.reports.table(page.reports())
  @endif
`)
