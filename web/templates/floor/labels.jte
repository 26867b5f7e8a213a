@import partproof.text.Text
@param partproof.web.floor.LabelsPage page
@param partproof.web.http.Visit visit
@template.floor.frame(visit = visit, title = Text.of("«Labels»"), content = @`
  <div class="heading unprinted"><h1>${Text.of("«Labels»")} <span class="aside">${Text.of("«62 × 29 mm»")}</span></h1><button class="primary" data-print hidden>${Text.of("«Print»")}</button></div>
  <div class="labels">
    @for(var reel : page.reels())
      !{var code = page.code(reel); var data = reel.data();}
      <div class="label">
        <svg viewBox="0 0 ${code.size()} ${code.size()}" role="img" aria-label="${Text.of("«QR code that opens {0}»", data.name())}"><path d="${code.path()}"/></svg>
        <div>
          <strong>${data.name()}</strong>
          <div>${data.part()}</div>
          @if(!data.lot().isEmpty())<div>${Text.of("«Lot {0}»", data.lot())}</div>@endif
          @if(!reel.check().level().isEmpty())<div>${Text.of("«MSL {0}»", reel.check().level())}</div>@endif
        </div>
      </div>
    @endfor
  </div>
  @template.common.pager(page.pager())
`)
