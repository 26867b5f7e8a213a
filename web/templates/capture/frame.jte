@import partproof.web.http.Links
@param partproof.web.capture.FramePage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = "Frames of report " + page.report(), content = @`
  <div class="heading">
    <h1>Frame ${page.number()} of ${page.frames()} <span class="aside"><a href="${Links.report(page.report())}">report ${page.report()}</a></span></h1>
    <div class="actions">
      @if(page.number() > 1)<a class="button" rel="prev" href="${page.address()}?frame=${page.number() - 1}">Previous</a>@endif
      @if(page.number() < page.frames())<a class="button" rel="next" href="${page.address()}?frame=${page.number() + 1}">Next</a>@endif
    </div>
  </div>
  @if(!page.error().isEmpty())<p class="notice error" role="alert">${page.error()}</p>@endif
  @template.common.pictures(page.pictures())
  <h2>Another frame</h2>
  <form class="card narrow" method="get" action="${page.address()}">
    @template.form.text(name = "frame", label = "Number", value = String.valueOf(page.number()), inputmode = "numeric", hint = "The first is 1.")
    <button>Show</button>
  </form>
`)
