@import java.util.List
@import partproof.report.Verdict
@import partproof.web.http.Links
@import partproof.web.http.Words
@param partproof.web.reports.ReportPage page
@param partproof.web.http.Visit visit
!{var saved = page.saved();}
@template.layout(visit = visit, title = "Report " + saved.id(), content = @`
  <div class="heading">
    <h1>${page.title()} <span class="aside">report ${saved.id()}</span></h1>
    <div class="actions">
      <a class="button" href="/api/v1${Links.report(saved.id())}/pdf">PDF</a>
      @template.common.export(Links.report(saved.id()) + "/export")
      <a class="button" href="/api/v1${Links.report(saved.id())}">JSON</a>
      <a class="button" href="/api/v1${Links.report(saved.id())}/junit">JUnit</a>
      <a class="button" href="/api/v1${Links.report(saved.id())}/sarif">SARIF</a>
      @for(var link : page.links())<a class="button" href="${link.getValue()}">${link.getKey()}</a>@endfor
      @if(page.again().isPresent())<a class="button primary" href="${page.again().get()}">Check again</a>@endif
    </div>
  </div>
  <div class="outcome card ${saved.report().verdict().label()}">
    @template.common.verdict(saved.report().verdict())
    <strong>${partproof.web.reports.ReportPage.meaning(saved.report())}</strong>
    <span class="tally">
      @for(Verdict verdict : List.of(Verdict.FAIL, Verdict.UNKNOWN, Verdict.WARN, Verdict.PASS))
        <span>${page.with(verdict).size()} ${verdict.label()}</span>
      @endfor
      @if(saved.report().waived() > 0)
        <a href="#waivers">${saved.report().waived()} waived; after waivers: ${saved.report().verdictAfterWaivers().label()}</a>
      @endif
    </span>
  </div>
  <dl class="facts card">
    @for(var coverage : partproof.report.Coverage.of(saved.report()).stream().toList())
      <div><dt>Coverage</dt><dd>${coverage.describe()}</dd></div>
    @endfor
    @for(var input : saved.inputs())
      <div><dt>Input</dt><dd>@if(page.downloadable().contains(input))<a href="${Links.report(saved.id())}/inputs/${input.sha256()}">${input.name()}</a>@else${input.name()} <span class="faint">(only for its uploader and admins)</span>@endif</dd></div>
    @endfor
    @for(String part : saved.report().parts())
      <div><dt>Against</dt><dd><a href="${Links.part(part)}">${part}</a></dd></div>
    @endfor
    @for(var option : saved.options().entrySet())
      <div><dt>${partproof.web.http.FieldNames.label(option.getKey())}</dt><dd>${option.getValue()}</dd></div>
    @endfor
    <div><dt>Filed</dt><dd>${Words.time(saved.stamp().when())} by ${saved.stamp().who()}</dd></div>
  </dl>
  @template.common.pictures(page.pictures())
  @if(!page.open().isEmpty())
    <h2>Needs attention</h2>
    @template.common.findings(page.open(), page::link, page.numbered())
    @template.reports.waivers(page, visit)
  @endif
  @if(!page.with(Verdict.PASS).isEmpty())
    <h2>Passed</h2>
    @template.common.findings(page.with(Verdict.PASS), page::link)
  @endif
  <details>
    <summary>What the input was understood to say</summary>
    <pre class="card">${saved.report().withoutDrawing().read().toPrettyString()}</pre>
  </details>
`)
