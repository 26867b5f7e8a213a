@import partproof.text.Text
@import partproof.moisture.EventKind
@param partproof.web.floor.ReelPage page
@param partproof.web.http.Visit visit
!{gg.jte.Content room = @`
  @template.floor.reading("temperature", Text.of("«Room °C»"), page.usual("room_temperature"))
  @template.floor.reading("humidity", Text.of("«humidity=% RH»"), page.usual("room_humidity"))
`;}
@template.form.needs(visit, partproof.web.http.Access.TRACK_REELS)
<div class="taps">
  @template.floor.tap(page = page, visit = visit, kind = EventKind.OPENED, label = Text.of("«Open»"), readings = room)
  @template.floor.tap(page = page, visit = visit, kind = EventKind.CARD, label = Text.of("«Card»"), readings = @`
    <label>${Text.of("«Highest changed spot»")}
      <select name="humidity" required>
        <option value=""></option>
        <option value="0">${Text.of("«none»")}</option>
        @for(int spot : new int[] {5, 10, 15, 20, 30, 40, 50, 60})<option value="${spot}">${spot} %</option>@endfor
      </select>
    </label>
  `)
  @template.floor.tap(page = page, visit = visit, kind = EventKind.PLACED, label = Text.of("«Placed»"), readings = @`
    <label>${Text.of("«Design»")}<input name="design" list="designs" autocomplete="off"></label>
  `)
  @template.floor.tap(page = page, visit = visit, kind = EventKind.REFLOWED, label = Text.of("«Reflowed»"), readings = @`
    <label>${Text.of("«Design»")}<input name="design" list="designs" value="${page.placedDesign()}" autocomplete="off"></label>
    @if(!page.builds().runs().isEmpty())<label>${Text.of("«Run»")}<select name="run">@template.floor.runs(page.builds(), "")</select></label>@endif
  `)
  @template.floor.tap(page = page, visit = visit, kind = EventKind.DRY, label = Text.of("«Dry cabinet»"), readings = @`
    @template.floor.reading("humidity", Text.of("«Cabinet % RH»"), page.usual("cabinet_humidity"))
  `)
  @template.floor.tap(page = page, visit = visit, kind = EventKind.FLOOR, label = Text.of("«Take out»"), readings = room)
  @template.floor.tap(page = page, visit = visit, kind = EventKind.BAKE_START, label = Text.of("«Bake»"), readings = @`
    @template.floor.reading("temperature", Text.of("«Oven °C»"), page.bakeTemperature())
    @template.floor.reading("humidity", Text.of("«humidity=% RH»"), "")
  `)
  @template.floor.tap(page = page, visit = visit, kind = EventKind.BAKE_END, label = Text.of("«End bake»"))
  @template.floor.tap(page = page, visit = visit, kind = EventKind.RESEALED, label = Text.of("«Reseal»"))
  @template.floor.tap(page = page, visit = visit, kind = EventKind.FINISHED, label = Text.of("«Finished»"))
</div>
<datalist id="designs">@for(String design : page.builds().designs().keySet())<option value="${design}"></option>@endfor</datalist>
