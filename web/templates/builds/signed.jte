@import partproof.text.Text
@import partproof.view.Links
@param partproof.web.floor.SignedPage page
@param partproof.web.http.Visit visit
!{var signed = page.signed(); String address = "/api/v1/builds/" + signed.id() + "/record?format=";}
@template.builds.frame(visit = visit, title = page.paper().title(), content = @`
  <div class="heading">
    <h1>${page.paper().title()}</h1>
    <div class="actions">
      <a class="button primary" href="${address}pdf">${Text.of("page.builds:signed.pdf")}</a>
      <a class="button" href="${address}xlsx">${Text.of("page.common:export.workbook")}</a>
      <a class="button" href="${address}json">${Text.of("page.builds:signed.json")}</a>
      @for(var run : signed.record().runs())<a class="button" href="${Links.report(run.report())}">${Text.of("page.builds:signed.run", run.report())}</a>@endfor
      @for(int i = 0; i < signed.editions().size(); i++)
        @if(signed.editions().get(i) != signed.id())<a class="button" href="/builds/${signed.editions().get(i)}">${Text.of("page.builds:signed.edition", i + 1)}</a>@endif
      @endfor
      @if(signed.replacedBy() == null)<a class="button" href="/builds/draft?replaces=${Links.encode(signed.signOff().build())}">${Text.of("page.builds:signed.new_edition")}</a>@endif
    </div>
  </div>
  @if(signed.replacedBy() != null)@template.builds.refused(Text.of("page.builds:signed.edition_replaced_record", signed.editions().size()))@endif
  @if(!page.since().isEmpty())
    <div class="notice error" id="since">
      <strong>${Text.of("page.builds:signed.come_light_since_signed")}</strong>
      <ul>@for(String change : page.since())<li>${change}</li>@endfor</ul>
    </div>
  @endif
  @template.builds.paper(page.paper())
  <dl class="facts card">
    @for(var sum : signed.sha256().entrySet())<div><dt>${Text.of("page.builds:signed.sha_file", sum.getKey())}</dt><dd><code>${sum.getValue()}</code></dd></div>@endfor
  </dl>
`)
