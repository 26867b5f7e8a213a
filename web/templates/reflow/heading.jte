@import partproof.text.Text
@param String title
@param String here
<div class="heading">
  <h1>${title}</h1>
  <div class="actions">
    <a class="button" href="/check/reflow">${Text.of("page.reflow:heading.check_run")}</a>
    @if(!here.equals("window"))<a class="button" href="/reflow/window">${Text.of("page.reflow:heading.board_window")}</a>@endif
    @if(!here.equals("runs"))<a class="button" href="/reflow/runs">${Text.of("page.reflow:heading.runs")}</a>@endif
    @if(!here.equals("pastes"))<a class="button" href="/pastes">${Text.of("page.reflow:heading.pastes")}</a>@endif
  </div>
</div>
