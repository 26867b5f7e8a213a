@import partproof.web.http.Html
@import partproof.text.Text
@import partproof.web.http.Access
@import partproof.web.http.Links
@param partproof.web.floor.AmendPage page
@param partproof.web.http.Visit visit
@template.floor.frame(visit = visit, title = Text.of("«title=Correct {0}»", page.reel().data().name()), content = @`
  <h1>${Html.of("«Correct the data of <a href=\"{0}\">{1}</a>»", Links.reel(page.reel().id()), page.reel().data().name())}</h1>
  <div class="card">
    @template.form.post(visit = visit, access = Access.TRACK_REELS, action = Links.reel(page.reel().id()) + "/data", submit = Text.of("«Correct»"), error = page.error(), fields = @`
      <div class="fields">@template.floor.data(page.fields(), page.parts(), Text.of("«Printed labels keep working.»"))</div>
      @template.form.text(name = "reason", label = Text.of("«Reason»"), value = page.fields().get("reason"), hint = Text.of("«The old data stays in the history.»"))
    `)
  </div>
`)
