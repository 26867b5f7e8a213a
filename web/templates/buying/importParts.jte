@import partproof.text.Text
@import partproof.bulk.BulkImport.Action
@import partproof.web.http.Access
@import partproof.view.Links
@param partproof.web.bulk.BulkPartsPage page
@param partproof.web.http.Visit visit
!{var result = page.result();}
!{var form = page.form();}
@template.layout(visit = visit, title = Text.of("page.buying:import_parts.import_table_parts"), content = @`
  <h1>${Text.of("page.buying:import_parts.import_table_parts")}</h1>
  <p class="lede">${Text.of("page.buying:import_parts.one_row_each_part")}</p>
  !{boolean ready = result != null && !form.stored() && result.with(Action.BAD).isEmpty() && !result.added().isEmpty();}
  @template.buying.importForm(visit = visit, access = Access.IMPORT_PARTS, action = "/import/parts", form = form, store = ready ? Text.of("page.buying:import_parts.store", result.added().size()) : "", fields = @`
    @template.form.file(label = Text.of("page.buying:import_parts.table"), hint = Text.of("page.buying:import_parts.workbook_csv_part_number"), held = form.held())
    @template.form.encoding(held = form.held())
  `)
  @if(result != null)
    @if(form.stored())
      <p class="notice" role="status">${Text.of("page.buying:import_parts.stored", result.added().size())}</p>
    @else
      <h2>${Text.of("page.buying:import_parts.preview")} <span class="aside">${result.summary()}</span></h2>
      @if(!result.with(Action.BAD).isEmpty())
        <p class="notice error" role="alert">${Text.of("page.buying:import_parts.mend_bad_rows_then")}</p>
      @endif
    @endif
    @if(!result.ignored().isEmpty())<p class="notice">${Text.of("page.buying:import_parts.not_read", result.ignored())}</p>@endif
    @if(page.shown().size() < result.lines().size())<p class="faint">${Text.of("page.buying:import_parts.rows_shown", page.shown().size(), result.lines().size())}</p>@endif
    <table class="stack">
      <thead><tr><th>${Text.of("page.buying:import_parts.part")}</th><th>${Text.of("page.buying:import_parts.row")}</th><th>${Text.of("page.buying:import_parts.outcome")}</th><th>${Text.of("page.buying:import_parts.read")}</th></tr></thead>
      <tbody>
        @for(var line : page.shown())
          <tr>
            <th scope="row" class="wide">@if(form.stored())<a href="${Links.part(line.part().mpn())}">${line.part().mpn()}</a>@else${line.part().mpn()}@endif</th>
            <td data-label="${Text.of("page.buying:import_parts.row")}">${line.place()}</td>
            <td data-label="${Text.of("page.buying:import_parts.outcome")}"><span class="tag">${line.action().label()}</span> ${line.why()}</td>
            <td data-label="${Text.of("page.buying:import_parts.read")}" class="wide">${line.values()}</td>
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
`)
