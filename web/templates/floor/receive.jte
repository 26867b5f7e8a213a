@import partproof.text.Text
@import partproof.web.http.Access
@param partproof.web.floor.ReceivePage page
@param partproof.web.http.Visit visit
@template.floor.frame(visit = visit, title = Text.of("«Receive a reel»"), content = @`
  @if(!page.alike().isEmpty())
    <p class="notice">${Text.of("«If the reel in your hand is one of these, open it: receiving it again would start a second clock.»")}</p>
    @template.floor.rows(page.alike())
    <h2>${Text.of("«Or receive a new reel»")}</h2>
  @else
    <h1>${Text.of("«Receive a reel»")}</h1>
  @endif
  @for(String note : page.notes())<p class="notice" role="status">${note}</p>@endfor
  <div class="card">
    @template.form.post(visit = visit, access = Access.TRACK_REELS, action = "/reels/receive", submit = Text.of("«Receive»"), error = page.error(), fields = @`
      <input type="hidden" name="key" value="${page.fields().key()}">
      <div class="fields">
        @template.floor.data(page.fields(), page.parts(), Text.of("«Leave it empty for the next free name.»"))
        @template.form.text(name = "sealed", label = Text.of("«Seal date»"), value = page.fields().get("sealed"), hint = Text.of("«On the bag, such as 2026-03-31. No barcode holds it.»"))
      </div>
    `)
  </div>
`)
