@import partproof.web.bench.ResultPage
@import partproof.web.http.Links
@import partproof.web.http.Words
@param java.util.List<partproof.pixel.bench.BenchRun> runs
<table class="stack bench-runs">
  <thead><tr><th>Run</th><th>Verdict</th><th>Part</th><th>Rig</th><th>Lot</th><th>Operator</th></tr></thead>
  <tbody>
    @for(var run : runs)
      <tr>
        <th scope="row"><a href="${ResultPage.path(run.id())}">Run ${run.id()}</a></th>
        <td>@if(run.seen().simulated())<span class="tag unknown">simulated</span>@else@template.common.verdict(run.verdict())@endif</td>
        <td data-label="Part" class="wide"><a href="${Links.part(run.reference())}">${run.reference()}</a></td>
        <td data-label="Rig">${run.seen().rig()}</td>
        <td data-label="Lot">${run.lot()}</td>
        <td data-label="Operator" class="wide">${run.operator()}, ${Words.time(run.stamp().when())}</td>
      </tr>
    @endfor
  </tbody>
</table>
