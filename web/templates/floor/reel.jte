@import partproof.text.Text
@import partproof.view.moisture.Countdown
@import partproof.view.Links
@param partproof.web.floor.ReelPage page
@param partproof.web.http.Visit visit
!{var reel = page.reel(); var data = reel.data(); var status = reel.status(); var part = reel.check().reel().part(); String here = Links.reel(reel.id());}
@template.floor.frame(visit = visit, title = Text.of("page.floor:reel.title", data.name()), content = @`
  <div class="heading">
    <h1>${data.name()} <span class="aside">@if(part == null)${Text.of("page.floor:reel.not_catalogue", data.part())}@else<a href="${Links.part(part)}">${part.mpn()}</a>@endif</span></h1>
    <div class="actions">
      <a class="button" href="${here}/label">${Text.of("page.floor:reel.label")}</a>
      <a class="button" href="/api/v1${here}/record?format=pdf">${Text.of("page.floor:reel.pdf")}</a>
      <a class="button" href="/api/v1${here}/record?format=xlsx">${Text.of("page.floor:reel.workbook")}</a>
    </div>
  </div>
  @if(page.repeated())<p class="notice" role="status">${Text.of("page.floor:reel.already_record_so_nothing")}</p>@endif
  <div data-live="${here}">
    <section class="card state ${status.verdict().label()}" id="state">
      <div><span class="left">${Countdown.left(reel)}</span> @template.common.verdict(status.verdict())</div>
      <p class="step">${status.nextStep().text()}</p>
      @for(var obstacle : status.obstacles())<p>${obstacle.message().text()}</p>@endfor
      <dl class="facts">
        <div><dt>${Text.of("page.floor:reel.where")}</dt><dd>${Countdown.place(status.place())}</dd></div>
        <div><dt>${Text.of(status.running() ? "page.floor:reel.clock_running" : "page.floor:reel.clock_stopped")}</dt><dd>${status.clock().text()}</dd></div>
        @if(status.dryAt() != null)<div><dt>${Text.of("page.floor:reel.clock_resets")}</dt><dd>${reel.site().show(status.dryAt())}</dd></div>@endif
        @if(!Countdown.nextPass(reel).isEmpty())<div><dt>${Text.of("page.floor:reel.another_pass")}</dt><dd>${Countdown.nextPass(reel)}</dd></div>@endif
        @if(reel.check().coolTo().isPresent())<div><dt>${Text.of("page.floor:reel.before_power_cool")}</dt><dd>${partproof.part.Figure.format(reel.check().coolTo().get())} °C</dd></div>@endif
        <div><dt>${Text.of("page.floor:reel.level")}</dt><dd>${reel.check().level().isEmpty() ? Text.of("page.floor:reel.not_known") : reel.check().level()}</dd></div>
        @if(!data.lot().isEmpty())<div><dt>${Text.of("page.floor:reel.lot")}</dt><dd><a href="/reels/lots?lot=${Links.encode(data.lot())}">${data.lot()}</a></dd></div>@endif
        <div><dt>${Text.of("page.floor:reel.now", reel.site().zone().getId())}</dt><dd>${reel.site().show(reel.now())}</dd></div>
      </dl>
    </section>
  </div>
  @template.floor.taps(page, visit)
  <p class="actions">
    @if(page.lacksSealDate())<a class="button" href="${here}/events?event=sealed">${Text.of("page.floor:reel.add_seal_date")}</a>@endif
    <a class="button" href="${here}/events">${Text.of("page.floor:reel.earlier_event_room_change")}</a>
    <a class="button" href="${here}/data">${Text.of("page.floor:reel.correct_level_lot_part")}</a>
  </p>
  @template.common.pictures(page.pictures())
  <h2>${Text.of("page.floor:reel.findings")} <span class="aside">${Text.of("page.floor:reel.whole_life_boards_built")}</span></h2>
  @template.common.findings(page.findings(), page::link)
  <h2>${Text.of("page.floor:reel.history")} <span class="aside">${Text.of("page.floor:reel.last_entered_first")}</span></h2>
  @template.floor.history(page)
`)
