@import partproof.text.Text
@import partproof.web.floor.Countdown
@import partproof.web.http.Links
@param partproof.web.floor.ReelPage page
@param partproof.web.http.Visit visit
!{var reel = page.reel(); var data = reel.data(); var status = reel.status(); var part = reel.check().reel().part(); String here = Links.reel(reel.id());}
@template.floor.frame(visit = visit, title = Text.of("«title=Reel {0}»", data.name()), content = @`
  <div class="heading">
    <h1>${data.name()} <span class="aside">@if(part == null)${Text.of("«{0} (not in the catalogue)»", data.part())}@else<a href="${Links.part(part)}">${part.mpn()}</a>@endif</span></h1>
    <div class="actions">
      <a class="button" href="${here}/label">${Text.of("«Label»")}</a>
      <a class="button" href="/api/v1${here}/record?format=pdf">${Text.of("«PDF»")}</a>
      <a class="button" href="/api/v1${here}/record?format=xlsx">${Text.of("«Workbook»")}</a>
    </div>
  </div>
  @if(page.repeated())<p class="notice" role="status">${Text.of("«That was already on record, so nothing was added.»")}</p>@endif
  <div data-live="${here}">
    <section class="card state ${status.verdict().label()}" id="state">
      <div><span class="left">${Countdown.left(reel)}</span> @template.common.verdict(status.verdict())</div>
      <p class="step">${status.nextStep().text()}</p>
      @for(var obstacle : status.obstacles())<p>${obstacle.message().text()}</p>@endfor
      <dl class="facts">
        <div><dt>${Text.of("«Where»")}</dt><dd>${Countdown.place(status.place())}</dd></div>
        <div><dt>${Text.of(status.running() ? "«Clock, running»" : "«Clock, stopped»")}</dt><dd>${status.clock().text()}</dd></div>
        @if(status.dryAt() != null)<div><dt>${Text.of("«Clock resets at»")}</dt><dd>${reel.site().show(status.dryAt())}</dd></div>@endif
        @if(!Countdown.nextPass(reel).isEmpty())<div><dt>${Text.of("«Another pass»")}</dt><dd>${Countdown.nextPass(reel)}</dd></div>@endif
        @if(reel.check().coolTo().isPresent())<div><dt>${Text.of("«Before power, cool to»")}</dt><dd>${partproof.part.Figure.format(reel.check().coolTo().get())} °C</dd></div>@endif
        <div><dt>${Text.of("«Level»")}</dt><dd>${reel.check().level().isEmpty() ? Text.of("«not known»") : reel.check().level()}</dd></div>
        @if(!data.lot().isEmpty())<div><dt>${Text.of("«Lot»")}</dt><dd><a href="/reels/lots?lot=${Links.encode(data.lot())}">${data.lot()}</a></dd></div>@endif
        <div><dt>${Text.of("«Now, {0}»", reel.site().zone().getId())}</dt><dd>${reel.site().show(reel.now())}</dd></div>
      </dl>
    </section>
  </div>
  @template.floor.taps(page, visit)
  <p class="actions">
    @if(page.lacksSealDate())<a class="button" href="${here}/events?event=sealed">${Text.of("«Add the seal date»")}</a>@endif
    <a class="button" href="${here}/events">${Text.of("«Earlier event, room change or note»")}</a>
    <a class="button" href="${here}/data">${Text.of("«Correct level, lot or part»")}</a>
  </p>
  @template.common.pictures(page.pictures())
  <h2>${Text.of("«Findings»")} <span class="aside">${Text.of("«on its whole life, with the boards built from it»")}</span></h2>
  @template.common.findings(page.findings(), page::link)
  <h2>${Text.of("«History»")} <span class="aside">${Text.of("«last entered first»")}</span></h2>
  @template.floor.history(page)
`)
