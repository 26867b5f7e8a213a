@import partproof.text.Text
@import partproof.app.imports.ImportJob
@import partproof.web.http.Access
@import partproof.view.Links
@import partproof.render.Words
@param partproof.web.upload.JobPage page
@param partproof.web.http.Visit visit
!{var unnamed = page.with(ImportJob.Unnamed.class);}
@template.layout(visit = visit, title = Text.of("page.site:import_job.title", page.items().size()), head = @`
  <link rel="stylesheet" href="/static/css/import.css">
  @if(!page.finished())
    <script type="module" src="/static/js/importJob.js"></script>
    <noscript><meta http-equiv="refresh" content="2"></noscript>
  @endif
`, content = @`
  <h1>${Text.of("page.site:import_job.title", page.items().size())}</h1>
  <div class="card job">
    <progress id="bar" value="${page.done()}" max="${page.items().size()}" aria-label="${Text.of("page.site:import_job.files_read")}"></progress>
    <p id="tally" role="status">
      <strong>${page.finished() ? Text.of("page.site:import_job.finished") : Text.of("page.site:import_job.read", page.done(), page.items().size())}</strong>
      ${Text.of("page.site:import_job.tally", page.with(ImportJob.Stored.class).size(), unnamed.size(), page.with(ImportJob.Refused.class).size())}
    </p>
    <p>@if(page.finished())<a href="/upload">${Text.of("page.site:import_job.import_more")}</a>@else<small>${Text.of("page.site:import_job.import_goes_if_you")}</small>@endif</p>
  </div>
  @if(!page.error().isEmpty())<p class="notice error" role="alert">${page.error()}</p>@endif
  @if(page.finished() && !unnamed.isEmpty())
    <section class="card unnamed">
      <h2>${Text.of("page.site:import_job.which_part")}</h2>
      <p>${Text.of("page.site:import_job.these_sheets_give_no")}</p>
      @for(var item : unnamed)
        @template.form.post(visit = visit, access = Access.IMPORT_PARTS, action = page.path() + "/files/" + item.index(), submit = Text.of("page.site:import_job.store"), fields = @`
          <label for="mpn-${item.index()}">${item.path()}</label>
          <input id="mpn-${item.index()}" name="mpn" placeholder="${Text.of("page.site:import_job.part_number")}" required autofocus="${item.equals(unnamed.get(0))}" autocomplete="off" spellcheck="false">
        `)
      @endfor
    </section>
  @endif
  <table class="stack files">
    <thead><tr><th>${Text.of("page.site:import_job.file")}</th><th>${Text.of("page.site:import_job.result")}</th><th>${Text.of("page.site:import_job.details")}</th></tr></thead>
    <tbody id="files">
      @for(var item : page.items())
        <tr>
          <th scope="row" class="wide">${item.path()}</th>
          @if(item.result() instanceof ImportJob.Stored stored)
            !{String reference = stored.mpn() + "@" + stored.revision();}
            <td><span class="tag pass">${stored.outcome().description()}</span></td>
            <td><a href="${Links.part(reference)}">${reference}</a> <span class="faint">${Text.of("page.site:import_job.counts", stored.parameters(), stored.findings())}</span>@for(String note : stored.notes())<br><small>${note}</small>@endfor</td>
          @elseif(item.result() instanceof ImportJob.Refused refused)
            <td><span class="tag fail">${Text.of("page.site:import_job.refused")}</span></td>
            <td>${refused.message()}</td>
          @elseif(item.result() instanceof ImportJob.Unnamed)
            <td><span class="tag unknown">${Text.of("page.site:import_job.no_part_number")}</span></td>
            <td>@if(page.finished())<a href="#mpn-${item.index()}">${Text.of("page.site:import_job.name_part")}</a>@else ${Text.of("page.site:import_job.you_can_name_part")}@endif</td>
          @else
            <td><span class="tag">${Text.of("page.site:import_job.waiting")}</span></td>
            <td>@if(item.result() instanceof ImportJob.Waiting waiting && waiting.picturePage() > 0)${Text.of("page.site:import_job.reading_pictures_page", waiting.picturePage())}@endif</td>
          @endif
        </tr>
      @endfor
    </tbody>
  </table>
`)
