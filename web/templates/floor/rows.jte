@import partproof.web.floor.Countdown
@import partproof.web.http.Links
@param java.util.List<partproof.tracking.JudgedReel> reels
<table class="stack board">
  <thead><tr><th>Reel</th><th>Time left</th><th>Where</th><th>Deadline</th><th>Next step</th></tr></thead>
  <tbody>
    @for(var reel : reels)
      <tr class="${reel.status().verdict().label()}">
        <th scope="row" class="wide"><a href="${Links.reel(reel.id())}">${reel.data().name()}</a><small>${reel.data().part()}@if(!reel.data().lot().isEmpty()) · lot ${reel.data().lot()}@endif</small></th>
        <td class="lead"><div class="left">${Countdown.left(reel)}</div>@template.common.verdict(reel.status().verdict())</td>
        <td data-label="Where">${Countdown.place(reel.status().place())}<small>${Countdown.clock(reel)}</small></td>
        <td data-label="Deadline" class="figure">${Countdown.deadline(reel)}</td>
        <td class="wide">${reel.status().nextStep()}@if(Countdown.nextPass(reel).startsWith("by"))<small>Another pass ${Countdown.nextPass(reel)}</small>@endif</td>
      </tr>
    @endfor
  </tbody>
</table>
