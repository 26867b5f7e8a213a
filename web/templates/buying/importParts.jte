@import partproof.bulk.BulkImport.Action
@import partproof.web.http.Access
@import partproof.web.http.Links
@import partproof.web.http.Words
@param partproof.web.bulk.BulkPartsPage page
@param partproof.web.http.Visit visit
!{var result = page.result();}
!{var form = page.form();}
@template.layout(visit = visit, title = "Import a table of parts", content = @`
  <h1>Import a table of parts</h1>
  <p class="lede">One row for each part. You see how it is read before anything is stored.</p>
  !{boolean ready = result != null && !form.stored() && result.with(Action.BAD).isEmpty() && !result.added().isEmpty();}
  @template.buying.importForm(visit = visit, access = Access.IMPORT_PARTS, action = "/import/parts", form = form, store = ready ? "Store " + Words.count(result.added().size(), "part") : "", fields = @`
    @template.form.file(label = "Table", hint = "A workbook or CSV with Part number and columns such as Reset time min (µs) or 电源电压.", held = form.held())
    @template.form.encoding(held = form.held())
  `)
  @if(result != null)
    @if(form.stored())
      <p class="notice" role="status">Stored ${Words.count(result.added().size(), "part")}.</p>
    @else
      <h2>Preview <span class="aside">${result.summary()}</span></h2>
      @if(!result.with(Action.BAD).isEmpty())
        <p class="notice error" role="alert">Mend the bad rows, then choose the file again.</p>
      @endif
    @endif
    @if(!result.ignored().isEmpty())<p class="notice">Not read: ${String.join(", ", result.ignored())}.</p>@endif
    @if(page.shown().size() < result.lines().size())<p class="faint">${page.shown().size()} of ${result.lines().size()} rows are shown.</p>@endif
    <table class="stack">
      <thead><tr><th>Part</th><th>Row</th><th>Outcome</th><th>Read as</th></tr></thead>
      <tbody>
        @for(var line : page.shown())
          <tr>
            <th scope="row" class="wide">@if(form.stored())<a href="${Links.part(line.part().mpn())}">${line.part().mpn()}</a>@else${line.part().mpn()}@endif</th>
            <td data-label="Row">${line.place()}</td>
            <td data-label="Outcome"><span class="tag">${line.action().label()}</span> ${line.why()}</td>
            <td data-label="Read as" class="wide">${line.values()}</td>
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
`)
