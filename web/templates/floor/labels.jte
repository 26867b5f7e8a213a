@import partproof.text.Text
@param partproof.web.floor.LabelsPage page
@param partproof.web.http.Visit visit
@template.floor.frame(visit = visit, title = Text.of("page.floor:labels.labels"), content = @`
  <div class="heading unprinted"><h1>${Text.of("page.floor:labels.labels")} <span class="aside">${Text.of("page.floor:labels.mm")}</span></h1><button class="primary" data-print hidden>${Text.of("page.floor:labels.print")}</button></div>
  <div class="labels">
    @for(var reel : page.reels())
      !{var code = page.code(reel); var data = reel.data();}
      <div class="label">
        <svg viewBox="0 0 ${code.size()} ${code.size()}" role="img" aria-label="${Text.of("page.floor:labels.qr_code_opens", data.name())}"><path d="${code.path()}"/></svg>
        <div>
          <strong>${data.name()}</strong>
          <div>${data.part()}</div>
          @if(!data.lot().isEmpty())<div>${Text.of("page.floor:labels.lot", data.lot())}</div>@endif
          @if(!reel.check().level().isEmpty())<div>${Text.of("page.floor:labels.msl", reel.check().level())}</div>@endif
        </div>
      </div>
    @endfor
  </div>
  @template.common.pager(page.pager())
`)
