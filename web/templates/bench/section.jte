@import partproof.web.http.Html
@import partproof.text.Text
@import partproof.view.Links
@param partproof.part.Part part
@param partproof.web.bench.PartBench bench
<h2 id="bench">${Text.of("page.bench:section.bench")}</h2>
<p>
  @if(bench.confirmed().isEmpty())${Text.of("page.bench:section.no_value_bench_confirmed")}@else${Html.of("page.bench:section.bench_confirmed_these_values", bench.confirmed())}@endif
  <a href="/bench?part=${Links.encode(part.reference())}">${Text.of("page.bench:section.measure_strip")}</a>
</p>
@if(!bench.runs().isEmpty())
  @template.bench.table(bench.runs())
  <p><a href="/bench/runs?part=${Links.encode(part.mpn())}">${Text.of("page.bench:section.all_runs")}</a></p>
@endif
