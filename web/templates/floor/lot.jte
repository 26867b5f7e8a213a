@import partproof.text.Text
@import partproof.text.Message
@import partproof.view.Links
@param partproof.web.floor.LotPage page
@param partproof.web.http.Visit visit
@template.floor.frame(visit = visit, title = Text.of("page.floor:lot.lots"), content = @`
  <div class="heading">
    <h1>${Text.of("page.floor:lot.which_builds_used_lot")}</h1>
    <form class="actions" action="/reels/lots">
      <input name="lot" value="${page.lot()}" aria-label="${Text.of("page.floor:lot.lot")}" placeholder="${Text.of("page.floor:lot.lot")}" required autofocus="${page.lot().isEmpty()}" autocomplete="off">
      <button class="primary">${Text.of("page.floor:lot.trace")}</button>
    </form>
  </div>
  @if(!page.error().isEmpty())
    <p class="notice error" role="alert">${page.error()}</p>
  @elseif(!page.lot().isEmpty())
    <p>@if(page.uses().isEmpty())${Text.of("page.floor:lot.no_build_from_lot")} @endif<a href="/reels?lot=${Links.encode(page.lot())}">${Text.of("page.floor:lot.reels_stock")}</a></p>
    @if(!page.builds().isEmpty())
      <h2>${Text.of("page.floor:lot.builds_hold_if_lot")}</h2>
      @template.builds.table(page.builds(), page.site(), true)
    @endif
    @if(!page.uses().isEmpty())
      <h2>${Text.of("page.floor:lot.each_use_reels")}</h2>
      <table class="stack" id="uses">
        <thead><tr><th>${Text.of("page.floor:lot.time", page.site().zone().getId())}</th><th>${Text.of("page.floor:lot.reel")}</th><th>${Text.of("page.floor:lot.event")}</th><th>${Text.of("page.floor:lot.design_run")}</th><th>${Text.of("page.floor:lot.boards")}</th><th>${Text.of("page.floor:lot.remarks")}</th></tr></thead>
        <tbody>
          @for(var use : page.uses())
            <tr>
              <td class="figure">${page.site().show(use.entry().time())}</td>
              <th scope="row"><a href="${Links.reel(use.reel().id())}">${use.reel().name()}</a><small>${use.reel().data().part()}</small></th>
              <td>${use.entry().requireEvent().kind().describe().text()}</td>
              <td class="wide">@template.floor.build(use.entry().requireEvent(), page.choices())</td>
              <td class="wide">@template.common.verdict(use.verdict())@for(String reason : use.reasons())<small>${reason}</small>@endfor</td>
              <td class="wide">${Message.clauses(use.reel().remarks(use.entry())).text()}</td>
            </tr>
          @endfor
        </tbody>
      </table>
    @endif
  @endif
`)
