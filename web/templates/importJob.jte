@import partproof.app.imports.ImportJob
@import partproof.web.http.Access
@import partproof.web.http.Links
@import partproof.web.http.Words
@param partproof.web.upload.JobPage page
@param partproof.web.http.Visit visit
!{var unnamed = page.with(ImportJob.Unnamed.class);}
@template.layout(visit = visit, title = "Import of " + Words.count(page.items().size(), "file"), head = @`
  <link rel="stylesheet" href="/static/css/import.css">
  @if(!page.finished())
    <script type="module" src="/static/js/importJob.js"></script>
    <noscript><meta http-equiv="refresh" content="2"></noscript>
  @endif
`, content = @`
  <h1>Import of ${Words.count(page.items().size(), "file")}</h1>
  <div class="card job">
    <progress id="bar" value="${page.done()}" max="${page.items().size()}" aria-label="Files read"></progress>
    <p id="tally" role="status">
      <strong>@if(page.finished())Finished.@else${page.done()} of ${page.items().size()} read.@endif</strong>
      ${page.with(ImportJob.Stored.class).size()} stored,
      ${unnamed.size()} without a part number,
      ${page.with(ImportJob.Refused.class).size()} refused.
    </p>
    <p>@if(page.finished())<a href="/upload">Import more</a>@else<small>The import goes on if you leave this page.</small>@endif</p>
  </div>
  @if(!page.error().isEmpty())<p class="notice error" role="alert">${page.error()}</p>@endif
  @if(page.finished() && !unnamed.isEmpty())
    <section class="card unnamed">
      <h2>Which part is it?</h2>
      <p>These sheets give no part number, and are not stored until you say.</p>
      @for(var item : unnamed)
        @template.form.post(visit = visit, access = Access.IMPORT_PARTS, action = page.path() + "/files/" + item.index(), submit = "Store", fields = @`
          <label for="mpn-${item.index()}">${item.path()}</label>
          <input id="mpn-${item.index()}" name="mpn" placeholder="Part number" required autofocus="${item.equals(unnamed.get(0))}" autocomplete="off" spellcheck="false">
        `)
      @endfor
    </section>
  @endif
  <table class="stack files">
    <thead><tr><th>File</th><th>Result</th><th>Details</th></tr></thead>
    <tbody id="files">
      @for(var item : page.items())
        <tr>
          <th scope="row" class="wide">${item.path()}</th>
          @if(item.result() instanceof ImportJob.Stored stored)
            !{String reference = stored.mpn() + "@" + stored.revision();}
            <td><span class="tag pass">${stored.outcome().description()}</span></td>
            <td><a href="${Links.part(reference)}">${reference}</a> <span class="faint">${Words.count(stored.parameters(), "value")}, ${Words.count(stored.findings(), "finding")}</span>@for(String note : stored.notes())<br><small>${note}</small>@endfor</td>
          @elseif(item.result() instanceof ImportJob.Refused refused)
            <td><span class="tag fail">refused</span></td>
            <td>${refused.message()}</td>
          @elseif(item.result() instanceof ImportJob.Unnamed)
            <td><span class="tag unknown">no part number</span></td>
            <td>@if(page.finished())<a href="#mpn-${item.index()}">Name the part</a>@else You can name the part when the rest are read.@endif</td>
          @else
            <td><span class="tag">waiting</span></td>
            <td></td>
          @endif
        </tr>
      @endfor
    </tbody>
  </table>
`)
