@import partproof.text.Text
@import partproof.view.Links
@param partproof.web.capture.FramePage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = Text.of("page.capture:frame.frames_report", page.report()), content = @`
  <div class="heading">
    <h1>${Text.of("page.capture:frame.frame", page.number(), page.frames())} <span class="aside"><a href="${Links.report(page.report())}">${Text.of("page.capture:frame.report", page.report())}</a></span></h1>
    <div class="actions">
      @if(page.number() > 1)<a class="button" rel="prev" href="${page.address()}?frame=${page.number() - 1}">${Text.of("page.capture:frame.previous")}</a>@endif
      @if(page.number() < page.frames())<a class="button" rel="next" href="${page.address()}?frame=${page.number() + 1}">${Text.of("page.capture:frame.next")}</a>@endif
    </div>
  </div>
  @if(!page.error().isEmpty())<p class="notice error" role="alert">${page.error()}</p>@endif
  @template.common.pictures(page.pictures())
  <h2>${Text.of("page.capture:frame.another_frame")}</h2>
  <form class="card narrow" method="get" action="${page.address()}">
    @template.form.text(name = "frame", label = Text.of("page.capture:frame.number"), value = String.valueOf(page.number()), inputmode = "numeric", hint = Text.of("page.capture:frame.first"))
    <button>${Text.of("page.capture:frame.show")}</button>
  </form>
`)
