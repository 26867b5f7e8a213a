@import partproof.exchange.Tool
@import partproof.text.Text
@import partproof.web.http.Access
@import partproof.web.http.Html
@param partproof.web.exchange.ExportPage page
@param partproof.web.http.Visit visit
!{String title = Text.of("page.exchange:export.export_other_tools");}
@template.layout(visit = visit, title = title, content = @`
  <h1>${title}</h1>
  <p class="lede">
    @if(page.query().isEmpty())
      ${Text.of("page.exchange:export.files_hold_whole_catalogue", page.parts())}
    @else
      ${Text.of("page.exchange:export.files_hold_search_finds", page.parts(), page.query())}
    @endif
    ${Text.of("page.exchange:export.each_orderable_number_family")}
  </p>
  <p>${Html.of("page.exchange:export.go_other_way_import")}</p>
  <h2>KiCad</h2>
  <div class="card">
    <ol>
      <li>${Html.of("page.exchange:export.download_both_files_add")}</li>
      @if(visit.loggedIn())
        <li>${Html.of("page.exchange:export.make_api_token_paste")}</li>
      @endif
      <li>${Text.of("page.exchange:export.kicad_later_then_lists")}</li>
    </ol>
    <div class="actions">
      <a class="button primary" href="/export/kicad-library">${Text.of("page.exchange:export.library_file")}</a>
      <a class="button primary" href="${page.download(Tool.KICAD)}">${Text.of("page.exchange:export.symbols")}</a>
    </div>
  </div>
  <h2>Part-DB</h2>
  <div class="card">
    <p>${Html.of("page.exchange:export.import_file_under_tools")}</p>
    <div class="actions"><a class="button primary" href="${page.download(Tool.PARTDB)}">${Text.of("page.exchange:export.parts_part_db")}</a></div>
  </div>
  <h2>InvenTree</h2>
  <div class="card">
    <p>${Text.of("page.exchange:export.import_first_three_files")}</p>
    <div class="actions"><a class="button primary" href="${page.download(Tool.INVENTREE)}">${Text.of("page.exchange:export.parts_inventree")}</a></div>
  </div>
  <h2>${Text.of("page.exchange:export.inventree_second_round")}</h2>
  <div class="card" data-download>
    <p>${Text.of("page.exchange:export.inventree_takes_parameters_only")}</p>
    @template.form.post(visit = visit, access = Access.READ, action = "/export/inventree", submit = Text.of("page.exchange:export.parameters_inventree"), error = page.error(), fields = @`
      <input type="hidden" name="q" value="${page.query()}">
      <div class="field">
        <label for="parts">${Text.of("page.exchange:export.inventree_parts")}</label>
        <input type="file" id="parts" name="parts" required>
      </div>
      <div class="field">
        <label for="templates">${Text.of("page.exchange:export.inventree_parameter_templates")}</label>
        <input type="file" id="templates" name="templates" required>
      </div>
    `)
  </div>
`)
