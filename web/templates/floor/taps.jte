@import partproof.text.Text
@import partproof.moisture.EventKind
@param partproof.web.floor.ReelPage page
@param partproof.web.http.Visit visit
!{gg.jte.Content room = @`
  @template.floor.reading("temperature", Text.of("page.floor:taps.room"), page.usual("room_temperature"))
  @template.floor.reading("humidity", Text.of("page.floor:taps.humidity"), page.usual("room_humidity"))
`;}
@template.form.needs(visit, partproof.web.http.Access.TRACK_REELS)
<div class="taps">
  @template.floor.tap(page = page, visit = visit, kind = EventKind.OPENED, label = Text.of("page.floor:taps.open"), readings = room)
  @template.floor.tap(page = page, visit = visit, kind = EventKind.CARD, label = Text.of("page.floor:taps.card"), readings = @`
    <label>${Text.of("page.floor:taps.highest_changed_spot")}
      <select name="humidity" required>
        <option value=""></option>
        <option value="0">${Text.of("page.floor:taps.none")}</option>
        @for(int spot : new int[] {5, 10, 15, 20, 30, 40, 50, 60})<option value="${spot}">${spot} %</option>@endfor
      </select>
    </label>
  `)
  @template.floor.tap(page = page, visit = visit, kind = EventKind.PLACED, label = Text.of("page.floor:taps.placed"), readings = @`
    <label>${Text.of("page.floor:taps.design")}<input name="design" list="designs" autocomplete="off"></label>
  `)
  @template.floor.tap(page = page, visit = visit, kind = EventKind.REFLOWED, label = Text.of("page.floor:taps.reflowed"), readings = @`
    <label>${Text.of("page.floor:taps.design")}<input name="design" list="designs" value="${page.placedDesign()}" autocomplete="off"></label>
    @if(!page.choices().runs().isEmpty())<label>${Text.of("page.floor:taps.run")}<select name="run">@template.floor.runs(page.choices(), "")</select></label>@endif
  `)
  @template.floor.tap(page = page, visit = visit, kind = EventKind.DRY, label = Text.of("page.floor:taps.dry_cabinet"), readings = @`
    @template.floor.reading("humidity", Text.of("page.floor:taps.cabinet_rh"), page.usual("cabinet_humidity"))
  `)
  @template.floor.tap(page = page, visit = visit, kind = EventKind.FLOOR, label = Text.of("page.floor:taps.take_out"), readings = room)
  @template.floor.tap(page = page, visit = visit, kind = EventKind.BAKE_START, label = Text.of("page.floor:taps.bake"), readings = @`
    @template.floor.reading("temperature", Text.of("page.floor:taps.oven"), page.bakeTemperature())
    @template.floor.reading("humidity", Text.of("page.floor:taps.humidity"), "")
  `)
  @template.floor.tap(page = page, visit = visit, kind = EventKind.BAKE_END, label = Text.of("page.floor:taps.end_bake"))
  @template.floor.tap(page = page, visit = visit, kind = EventKind.RESEALED, label = Text.of("page.floor:taps.reseal"))
  @template.floor.tap(page = page, visit = visit, kind = EventKind.FINISHED, label = Text.of("page.floor:taps.finished"))
</div>
<datalist id="designs">@for(String design : page.choices().designs().keySet())<option value="${design}"></option>@endfor</datalist>
