@import partproof.web.http.Html
@import partproof.text.Text
@import partproof.web.http.Access
@param partproof.web.upload.UploadPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = Text.of("page.site:upload.import_datasheets"), head = @`<script type="module" src="/static/js/upload.js"></script>`, content = @`
  <h1>${Text.of("page.site:upload.import_datasheets")}</h1>
  <p class="lede">${Text.of("page.site:upload.same_file_twice_changes")}</p>
  <p>${Html.of("page.site:upload.workbook_csv_can_bring")}</p>
  <div class="card narrow">
    @if(page.needsNumber())
      <p class="notice" role="alert">${Text.of("page.site:upload.sheet_gives_no_part")}</p>
    @endif
    @template.form.post(visit = visit, access = Access.IMPORT_PARTS, action = "/upload", submit = Text.of("page.site:upload.import"), error = page.needsNumber() ? "" : page.error(), fields = @`
      @template.form.file(label = Text.of("page.site:upload.datasheets"), several = true, hint = Text.of("page.site:upload.pdf_excel_word_text"), held = page.held())
      @template.form.encoding(held = page.held())
      @template.form.text(name = "mpn", label = Text.of("page.site:upload.part_number"), value = page.mpn(), asked = page.needsNumber(), hint = page.needsNumber() ? Text.of("page.site:upload.number_you_order") : Text.of("page.site:upload.optional_leave_empty_take"))
      @template.form.text(name = "revision", label = Text.of("page.site:upload.revision"), value = page.revision(), hint = Text.of("page.site:upload.optional_one_file_otherwise"))
      <p><label class="tick"><input type="checkbox" name="no-pictures" value="yes" checked="${page.noPictures()}"> ${Text.of("page.site:upload.skip_pictures_quicker_but")}</label></p>
    `)
  </div>
`)
