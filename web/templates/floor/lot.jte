@import partproof.web.floor.ReelRecord
@import partproof.web.http.Links
@param partproof.web.floor.LotPage page
@param partproof.web.http.Visit visit
@template.floor.frame(visit = visit, title = "Lots", content = @`
  <div class="heading">
    <h1>Which builds used this lot?</h1>
    <form class="actions" action="/reels/lots">
      <input name="lot" value="${page.lot()}" aria-label="Lot" placeholder="Lot" required autofocus="${page.lot().isEmpty()}" autocomplete="off">
      <button class="primary">Trace</button>
    </form>
  </div>
  @if(!page.error().isEmpty())
    <p class="notice error" role="alert">${page.error()}</p>
  @elseif(!page.lot().isEmpty())
    <p>@if(page.uses().isEmpty())No build from this lot is on record. @endif<a href="/reels?lot=${Links.encode(page.lot())}">Its reels in stock</a></p>
    @if(!page.uses().isEmpty())
      <table class="stack" id="uses">
        <thead><tr><th>Time, ${page.site().zone().getId()}</th><th>Reel</th><th>Event</th><th>Design and run</th><th>Boards</th><th>Remarks</th></tr></thead>
        <tbody>
          @for(var use : page.uses())
            <tr>
              <td class="figure">${page.site().show(use.entry().time())}</td>
              <th scope="row"><a href="${Links.reel(use.reel().id())}">${use.reel().name()}</a><small>${use.reel().data().part()}</small></th>
              <td>${use.entry().happening().kind().label()}</td>
              <td class="wide">@template.floor.build(use.entry().happening(), page.builds())</td>
              <td class="wide">@template.common.verdict(use.verdict())@for(String reason : use.reasons())<small>${reason}</small>@endfor</td>
              <td class="wide">${String.join("; ", ReelRecord.remarks(use.reel(), use.entry()))}</td>
            </tr>
          @endfor
        </tbody>
      </table>
    @endif
  @endif
`)
