@import partproof.web.http.Links
@param partproof.part.Part part
@param partproof.web.bench.PartBench bench
<h2 id="bench">Bench</h2>
<p>
  @if(bench.confirmed().isEmpty())No value is bench-confirmed.@else<strong>Bench-confirmed</strong> in these values only: ${String.join(", ", bench.confirmed())}.@endif
  <a href="/bench?part=${Links.encode(part.reference())}">Measure a strip</a>
</p>
@if(!bench.runs().isEmpty())
  @template.bench.table(bench.runs())
  <p><a href="/bench/runs?part=${Links.encode(part.mpn())}">All its runs</a></p>
@endif
