@param String title
@param String here
<div class="heading">
  <h1>${title}</h1>
  <div class="actions">
    @if(!here.equals("check"))<a class="button" href="/check/reflow">Check a run</a>@endif
    @if(!here.equals("window"))<a class="button" href="/reflow/window">Board's window</a>@endif
    @if(!here.equals("runs"))<a class="button" href="/reflow/runs">Runs</a>@endif
    @if(!here.equals("pastes"))<a class="button" href="/pastes">Pastes</a>@endif
  </div>
</div>
