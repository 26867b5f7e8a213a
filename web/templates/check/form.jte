@import partproof.text.Text
@import partproof.web.http.Access
@param partproof.web.check.CheckPage page
@param partproof.web.http.Visit visit
!{var check = page.check();}
@template.layout(visit = visit, title = check.message("title").text(), content = @`
  <div class="heading">
    <h1>${check.message("title").text()}</h1>
    <div class="actions">
      @for(var link : page.links())<a class="button" href="${link.getValue()}">${Text.of(link.getKey())}</a>@endfor
      @if(check.example().isPresent() && !page.layout().holdsAFile())
        @template.form.post(visit = visit, access = Access.SAVE_REPORTS, action = check.page() + "/example", submit = check.message("example").text(), primary = false)
      @endif
    </div>
  </div>
  <p class="lede">${check.message("lede").text()}</p>
  <div class="card narrow">
    @template.form.post(visit = visit, access = Access.SAVE_REPORTS, action = check.page(), submit = check.message("submit").text(), error = page.refusal().general(), fields = @`@template.check.fields(page.layout(), page.refusal())`)
  </div>
`)
