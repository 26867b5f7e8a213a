@import partproof.text.Text
@import partproof.web.floor.Countdown
@import partproof.web.http.Links
@param java.util.List<partproof.tracking.JudgedReel> reels
<table class="stack board">
  <thead><tr><th>${Text.of("«Reel»")}</th><th>${Text.of("«Time left»")}</th><th>${Text.of("«Where»")}</th><th>${Text.of("«Deadline»")}</th><th>${Text.of("«Next step»")}</th></tr></thead>
  <tbody>
    @for(var reel : reels)
      <tr class="${reel.status().verdict().label()}">
        <th scope="row" class="wide"><a href="${Links.reel(reel.id())}">${reel.data().name()}</a><small>${reel.data().part()}@if(!reel.data().lot().isEmpty()) · ${Text.of("«lot {0}»", reel.data().lot())}@endif</small></th>
        <td class="lead"><div class="left">${Countdown.left(reel)}</div>@template.common.verdict(reel.status().verdict())</td>
        <td data-label="${Text.of("«Where»")}">${Countdown.place(reel.status().place())}<small>${reel.status().clock().text()}</small></td>
        <td data-label="${Text.of("«Deadline»")}" class="figure">${Countdown.deadline(reel)}</td>
        <td class="wide">${reel.status().nextStep().text()}@if(!Countdown.passDue(reel).isEmpty())<small>${Countdown.passDue(reel)}</small>@endif</td>
      </tr>
    @endfor
  </tbody>
</table>
