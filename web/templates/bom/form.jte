@import partproof.web.http.Access
@param partproof.web.bom.BomPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = "Check a BOM", content = @`
  <h1>Check a BOM</h1>
  <p class="lede">Matches each line to a part, checks the counts, and finds the board's shortest floor life and its reflow window.</p>
  <div class="card narrow">
    @template.form.post(visit = visit, access = Access.SAVE_REPORTS, action = "/check/bom", submit = "Check", error = page.error(), fields = @`
      @template.form.file(label = "BOM", hint = "CSV, TSV, XLSX or XLS, with a column of designators.", held = page.held())
      @template.bom.fields(page.fields())
      @template.form.text(name = "design", label = "Save as design", value = page.design(), choices = page.designs(), hint = "Optional. Under the name of a saved design, this file becomes its BOM.")
    `)
  </div>
`)
