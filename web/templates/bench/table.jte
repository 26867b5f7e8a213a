@import partproof.text.Text
@import partproof.web.bench.ResultPage
@import partproof.view.Links
@import partproof.render.Words
@param java.util.List<partproof.pixel.bench.BenchRun> runs
<table class="stack bench-runs">
  <thead><tr><th>${Text.of("page.bench:table.run")}</th><th>${Text.of("page.bench:table.verdict")}</th><th>${Text.of("page.bench:table.part")}</th><th>${Text.of("page.bench:table.rig")}</th><th>${Text.of("page.bench:table.lot")}</th><th>${Text.of("page.bench:table.operator")}</th></tr></thead>
  <tbody>
    @for(var run : runs)
      <tr>
        <th scope="row"><a href="${Links.benchRun(run.id())}">${Text.of("page.bench:table.run_2", run.id())}</a></th>
        <td>@if(run.seen().simulated())<span class="tag unknown">${Text.of("page.bench:table.simulated")}</span>@else@template.common.verdict(run.verdict())@endif</td>
        <td data-label="${Text.of("page.bench:table.part")}" class="wide"><a href="${Links.part(run.reference())}">${run.reference()}</a></td>
        <td data-label="${Text.of("page.bench:table.rig")}">${run.seen().rig()}</td>
        <td data-label="${Text.of("page.bench:table.lot")}">${run.lot()}</td>
        <td data-label="${Text.of("page.bench:table.operator")}" class="wide">${run.operator()}, ${Words.time(run.stamp().when())}</td>
      </tr>
    @endfor
  </tbody>
</table>
