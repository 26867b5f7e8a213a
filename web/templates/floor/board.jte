@import partproof.web.http.Html
@import partproof.text.Text
@import java.util.List
@import partproof.moisture.Whereabouts
@import partproof.report.Verdict
@import partproof.web.floor.Countdown
@import partproof.web.http.Words
@param partproof.web.floor.LiveBoardPage page
@param partproof.web.http.Visit visit
!{var board = page.board();}
@template.floor.frame(visit = visit, title = Text.of("«Reels»"), content = @`
  <div class="heading">
    <h1>${Text.of("«Reels»")}</h1>
    <form class="actions" action="/reels">
      <input type="search" name="q" value="${page.filter().get("q")}" aria-label="${Text.of("«Name, part or lot»")}" placeholder="${Text.of("«Name, part or lot»")}" size="14">
      <select name="place" aria-label="${Text.of("«Where»")}">
        <option value="">${Text.of("«All in stock»")}</option>
        @for(var place : Whereabouts.values())<option value="${place.label()}" selected="${place.name().equalsIgnoreCase(page.filter().get("place"))}">${Countdown.place(place)}</option>@endfor
      </select>
      <button>${Text.of("«Filter»")}</button>
      <a class="button" href="/reels/labels${page.query()}">${Text.of("«Labels»")}</a>
    </form>
  </div>
  <div data-live="/reels${page.query()}">
    <p class="actions" id="counts">
      ${Text.of("«count={0} {0|reel|reels}»", board.total())}
      @for(var verdict : List.of(Verdict.FAIL, Verdict.UNKNOWN, Verdict.WARN))
        @if(board.count(verdict) > 0)<span>@template.common.verdict(verdict) ${board.count(verdict)}</span>@endif
      @endfor
      <span class="faint">${Text.of("«at {0}, {1}»", board.site().show(board.now()), board.site().zone().getId())}</span>
    </p>
    @if(board.reels().isEmpty())
      <p class="notice">${Html.of("«No reel to show. Scan a bag's label, or <a href=\"/reels/receive\">receive one by typing</a>.»")}</p>
    @else
      @template.floor.rows(board.reels())
    @endif
    @template.common.pager(page.pager())
  </div>
`)
