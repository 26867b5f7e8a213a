@import partproof.web.http.Access
@param partproof.web.floor.ReceivePage page
@param partproof.web.http.Visit visit
@template.floor.frame(visit = visit, title = "Receive a reel", content = @`
  @if(!page.alike().isEmpty())
    <p class="notice">If the reel in your hand is one of these, open it: receiving it again would start a second clock.</p>
    @template.floor.rows(page.alike())
    <h2>Or receive a new reel</h2>
  @else
    <h1>Receive a reel</h1>
  @endif
  @for(String note : page.notes())<p class="notice" role="status">${note}</p>@endfor
  <div class="card">
    @template.form.post(visit = visit, access = Access.TRACK_REELS, action = "/reels/receive", submit = "Receive", error = page.error(), fields = @`
      <input type="hidden" name="key" value="${page.fields().key()}">
      <div class="fields">
        @template.floor.data(page.fields(), page.parts(), "Leave it empty for the next free name.")
        @template.form.text(name = "sealed", label = "Seal date", value = page.fields().get("sealed"), hint = "On the bag, such as 2026-03-31. No barcode holds it.")
      </div>
    `)
  </div>
`)
