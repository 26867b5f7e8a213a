@import partproof.web.http.Html
@import partproof.text.Text
@import java.util.List
@import partproof.moisture.Whereabouts
@import partproof.report.Verdict
@import partproof.view.moisture.Countdown
@import partproof.render.Words
@param partproof.web.floor.LiveBoardPage page
@param partproof.web.http.Visit visit
!{var board = page.board();}
@template.floor.frame(visit = visit, title = Text.of("page.floor:board.reels"), content = @`
  <div class="heading">
    <h1>${Text.of("page.floor:board.reels")}</h1>
    <form class="actions" action="/reels">
      <input type="search" name="q" value="${page.filter().get("q")}" aria-label="${Text.of("page.floor:board.name_part_lot")}" placeholder="${Text.of("page.floor:board.name_part_lot")}" size="14">
      <select name="place" aria-label="${Text.of("page.floor:board.where")}">
        <option value="">${Text.of("page.floor:board.all_stock")}</option>
        @for(var place : Whereabouts.values())<option value="${place.label()}" selected="${place.name().equalsIgnoreCase(page.filter().get("place"))}">${Countdown.place(place)}</option>@endfor
      </select>
      <button>${Text.of("page.floor:board.filter")}</button>
      <a class="button" href="/reels/labels${page.query()}">${Text.of("page.floor:board.labels")}</a>
    </form>
  </div>
  <div data-live="/reels${page.query()}">
    <p class="actions" id="counts">
      ${Text.of("page.floor:board.count", board.total())}
      @for(var verdict : List.of(Verdict.FAIL, Verdict.UNKNOWN, Verdict.WARN))
        @if(board.count(verdict) > 0)<span>@template.common.verdict(verdict) ${board.count(verdict)}</span>@endif
      @endfor
      <span class="faint">${Text.of("page.floor:board.at", board.site().show(board.now()), board.site().zone().getId())}</span>
    </p>
    @if(board.reels().isEmpty())
      <p class="notice">${Html.of("page.floor:board.no_reel_show_scan")}</p>
    @else
      @template.floor.rows(board.reels())
    @endif
    @template.common.pager(page.pager())
  </div>
`)
