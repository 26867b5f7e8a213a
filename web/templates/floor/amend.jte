@import partproof.web.http.Html
@import partproof.text.Text
@import partproof.web.http.Access
@import partproof.view.Links
@param partproof.web.floor.AmendPage page
@param partproof.web.http.Visit visit
@template.floor.frame(visit = visit, title = Text.of("page.floor:amend.title", page.reel().data().name()), content = @`
  <h1>${Html.of("page.floor:amend.correct_data", Links.reel(page.reel().id()), page.reel().data().name())}</h1>
  <div class="card">
    @template.form.post(visit = visit, access = Access.TRACK_REELS, action = Links.reel(page.reel().id()) + "/data", submit = Text.of("page.floor:amend.correct"), error = page.error(), fields = @`
      <div class="fields">@template.floor.data(page.fields(), page.parts(), Text.of("page.floor:amend.printed_labels_keep_working"))</div>
      @template.form.text(name = "reason", label = Text.of("page.floor:amend.reason"), value = page.fields().get("reason"), hint = Text.of("page.floor:amend.old_data_stays_history"))
    `)
  </div>
`)
