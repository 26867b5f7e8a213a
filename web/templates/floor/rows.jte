@import partproof.text.Text
@import partproof.view.moisture.Countdown
@import partproof.view.Links
@param java.util.List<partproof.tracking.JudgedReel> reels
<table class="stack board">
  <thead><tr><th>${Text.of("page.floor:rows.reel")}</th><th>${Text.of("page.floor:rows.time_left")}</th><th>${Text.of("page.floor:rows.where")}</th><th>${Text.of("page.floor:rows.deadline")}</th><th>${Text.of("page.floor:rows.next_step")}</th></tr></thead>
  <tbody>
    @for(var reel : reels)
      <tr class="${reel.status().verdict().label()}">
        <th scope="row" class="wide"><a href="${Links.reel(reel.id())}">${reel.data().name()}</a><small>${reel.data().part()}@if(!reel.data().lot().isEmpty()) · ${Text.of("page.floor:rows.lot", reel.data().lot())}@endif</small></th>
        <td class="lead"><div class="left">${Countdown.left(reel)}</div>@template.common.verdict(reel.status().verdict())</td>
        <td data-label="${Text.of("page.floor:rows.where")}">${Countdown.place(reel.status().place())}<small>${reel.status().clock().text()}</small></td>
        <td data-label="${Text.of("page.floor:rows.deadline")}" class="figure">${Countdown.deadline(reel)}</td>
        <td class="wide">${reel.status().nextStep().text()}@if(!Countdown.passDue(reel).isEmpty())<small>${Countdown.passDue(reel)}</small>@endif</td>
      </tr>
    @endfor
  </tbody>
</table>
