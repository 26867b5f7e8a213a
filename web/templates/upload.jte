@import partproof.web.http.Access
@param partproof.web.upload.UploadPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = "Import datasheets", head = @`<script type="module" src="/static/js/upload.js"></script>`, content = @`
  <h1>Import datasheets</h1>
  <p class="lede">The same file twice changes nothing. A new file for a known part is a new revision. The original of a shipped part is attached to its record.</p>
  <p>A workbook or CSV can bring in <a href="/import/parts">a table of parts</a> or <a href="/import/offers">a price list</a>.</p>
  <div class="card narrow">
    @if(page.needsNumber())
      <p class="notice" role="alert">This sheet gives no part number. Which part is it? Nothing is stored until you say.</p>
    @endif
    @template.form.post(visit = visit, access = Access.IMPORT_PARTS, action = "/upload", submit = "Import", error = page.needsNumber() ? "" : page.error(), fields = @`
      @template.form.file(label = "Datasheets", several = true, hint = "PDF, Excel, Word or text in Chinese or English, or part records. One file, several, a folder or a ZIP, up to 100 MB in all.", held = page.held())
      @template.form.text(name = "mpn", label = "Part number", value = page.mpn(), asked = page.needsNumber(), hint = page.needsNumber() ? "The number that you order it by." : "Optional. Leave it empty to take each sheet's own.")
      @template.form.text(name = "revision", label = "Revision", value = page.revision(), hint = "Optional, for one file. Otherwise the sheet's revision, its date, or a counter.")
    `)
  </div>
`)
