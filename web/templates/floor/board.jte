@import java.util.List
@import partproof.moisture.Whereabouts
@import partproof.report.Verdict
@import partproof.web.floor.Countdown
@import partproof.web.http.Words
@param partproof.web.floor.LiveBoardPage page
@param partproof.web.http.Visit visit
!{var board = page.board();}
@template.floor.frame(visit = visit, title = "Reels", content = @`
  <div class="heading">
    <h1>Reels</h1>
    <form class="actions" action="/reels">
      <input type="search" name="q" value="${page.filter().get("q")}" aria-label="Name, part or lot" placeholder="Name, part or lot" size="14">
      <select name="place" aria-label="Where">
        <option value="">All in stock</option>
        @for(var place : Whereabouts.values())<option value="${place.name().toLowerCase(java.util.Locale.ROOT)}" selected="${place.name().equalsIgnoreCase(page.filter().get("place"))}">${Countdown.place(place)}</option>@endfor
      </select>
      <button>Filter</button>
      <a class="button" href="/reels/labels${page.query()}">Labels</a>
    </form>
  </div>
  <div data-live="/reels${page.query()}">
    <p class="actions" id="counts">
      ${Words.count(board.total(), "reel")}
      @for(var verdict : List.of(Verdict.FAIL, Verdict.UNKNOWN, Verdict.WARN))
        @if(board.count(verdict) > 0)<span>@template.common.verdict(verdict) ${board.count(verdict)}</span>@endif
      @endfor
      <span class="faint">at ${board.site().show(board.now())}, ${board.site().zone().getId()}</span>
    </p>
    @if(board.reels().isEmpty())
      <p class="notice">No reel to show. Scan a bag's label, or <a href="/reels/receive">receive one by typing</a>.</p>
    @else
      @template.floor.rows(board.reels())
    @endif
    @template.common.pager(page.pager())
  </div>
`)
