@import partproof.web.http.Access
@import partproof.web.http.Links
@param partproof.web.floor.AmendPage page
@param partproof.web.http.Visit visit
@template.floor.frame(visit = visit, title = "Correct " + page.reel().data().name(), content = @`
  <h1>Correct the data of <a href="${Links.reel(page.reel().id())}">${page.reel().data().name()}</a></h1>
  <div class="card">
    @template.form.post(visit = visit, access = Access.TRACK_REELS, action = Links.reel(page.reel().id()) + "/data", submit = "Correct", error = page.error(), fields = @`
      <div class="fields">@template.floor.data(page.fields(), page.parts(), "Printed labels keep working.")</div>
      @template.form.text(name = "reason", label = "Reason", value = page.fields().get("reason"), hint = "The old data stays in the history.")
    `)
  </div>
`)
