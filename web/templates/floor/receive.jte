@import partproof.text.Text
@import partproof.web.http.Access
@param partproof.web.floor.ReceivePage page
@param partproof.web.http.Visit visit
@template.floor.frame(visit = visit, title = Text.of("page.floor:receive.receive_reel"), content = @`
  @if(!page.alike().isEmpty())
    <p class="notice">${Text.of("page.floor:receive.if_reel_your_hand")}</p>
    @template.floor.rows(page.alike())
    <h2>${Text.of("page.floor:receive.receive_new_reel")}</h2>
  @else
    <h1>${Text.of("page.floor:receive.receive_reel")}</h1>
  @endif
  @for(String note : page.notes())<p class="notice" role="status">${note}</p>@endfor
  <div class="card">
    @template.form.post(visit = visit, access = Access.TRACK_REELS, action = "/reels/receive", submit = Text.of("page.floor:receive.receive"), error = page.error(), fields = @`
      <input type="hidden" name="key" value="${page.fields().key()}">
      <div class="fields">
        @template.floor.data(page.fields(), page.parts(), Text.of("page.floor:receive.leave_empty_next_free"))
        @template.form.text(name = "sealed", label = Text.of("page.floor:receive.seal_date"), value = page.fields().get("sealed"), hint = Text.of("page.floor:receive.bag_such_no_barcode"))
      </div>
    `)
  </div>
`)
