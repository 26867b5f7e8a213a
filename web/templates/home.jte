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
      <ul class="jobs">
        <li><a href="/parts">Browse parts</a> <span class="faint">by words and parameters</span></li>
        <li><a href="/compare">Compare parts</a> <span class="faint">to find a substitute</span></li>
        <li><a href="/check/bom">Check a BOM</a> <span class="faint">and save it as a design</span></li>
        <li><a href="/import/offers">Import prices</a> <span class="faint">to cost a substitute</span></li>
        <li><a href="/designs">Open a design</a> <span class="faint">and its approved substitutes</span></li>
      </ul>
      <div class="actions">
        <a class="button" href="/compare?part=CT-4020URGBC%2FH-PT&part=UNNAMED-4020">Try a comparison</a>
      </div>
    </section>
    <section class="card">
      <h2>QA</h2>
      <ul class="jobs">
        <li><a href="/upload">Import a datasheet</a> <span class="faint">and review its values</span></li>
        <li><a href="/check/reflow">Check an oven run</a> <span class="faint">against parts and paste</span></li>
        <li><a href="/reflow/window">Find a reflow window</a> <span class="faint">before the first run</span></li>
        <li><a href="/reels">Track reels</a> <span class="faint">from the bag to the oven</span></li>
        <li><a href="/check/msl">Check a moisture log</a> <span class="faint">for floor life and bakes</span></li>
      </ul>
      <div class="actions">
        @template.form.post(visit = visit, access = Access.SAVE_REPORTS, action = "/check/reflow/example", submit = "Try a made-up run", primary = false)
      </div>
    </section>
    <section class="card">
      <h2>Engineering</h2>
      <ul class="jobs">
        <li><a href="/check/board">Check a board</a> <span class="faint">for pinout, supply and data chain</span></li>
        <li><a href="/check/controller">Check a controller</a> <span class="faint">for timing and current</span></li>
        <li><a href="/suggest">Get firmware settings</a> <span class="faint">that fit your parts</span></li>
        <li><a href="/bench">Measure a strip</a> <span class="faint">where its sheet is in doubt</span></li>
        <li><a href="/bench/decode">Decode a capture</a> <span class="faint">from a logic analyser</span></li>
      </ul>
      <div class="actions">
        @template.form.post(visit = visit, access = Access.SAVE_REPORTS, action = "/check/board/example", submit = "Try the example board", primary = false)
        @template.form.post(visit = visit, access = Access.SAVE_REPORTS, action = "/check/controller/example", submit = "Try a WLED file", primary = false)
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
