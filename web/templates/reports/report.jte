@import partproof.render.pdf.PrintedTable
@import partproof.text.Text
@import java.util.List
@import partproof.report.Verdict
@import partproof.view.Links
@import partproof.render.Words
@param partproof.web.reports.ReportPage page
@param partproof.web.http.Visit visit
!{var saved = page.saved();}
@template.layout(visit = visit, title = Text.of("page.reports:report.title", saved.id()), content = @`
  <div class="heading">
    <h1>${page.title()} <span class="aside">${Text.of("page.reports:report.report", saved.id())}</span></h1>
    <div class="actions">
      <a class="button" href="/api/v1${Links.report(saved.id())}/pdf">${Text.of("page.reports:report.pdf")}</a>
      @template.common.export(Links.report(saved.id()) + "/export")
      <a class="button" href="/api/v1${Links.report(saved.id())}">${Text.of("page.reports:report.json")}</a>
      <a class="button" href="/api/v1${Links.report(saved.id())}/junit">${Text.of("page.reports:report.junit")}</a>
      <a class="button" href="/api/v1${Links.report(saved.id())}/sarif">${Text.of("page.reports:report.sarif")}</a>
      @for(var link : page.links())<a class="button" href="${link.getValue()}">${link.getKey()}</a>@endfor
      @if(page.again().isPresent())<a class="button primary" href="${page.again().get()}">${Text.of("page.reports:report.check_again")}</a>@endif
    </div>
  </div>
  <div class="outcome card ${saved.report().verdict().label()}">
    @template.common.verdict(saved.report().verdict())
    <strong>${page.opening().headline()}</strong>
    <span class="tally">
      @for(Verdict verdict : List.of(Verdict.FAIL, Verdict.UNKNOWN, Verdict.WARN, Verdict.PASS))
        <span>${page.with(verdict).size()} ${verdict.label()}</span>
      @endfor
      @if(saved.report().waived() > 0)
        <a href="#waivers">${Text.of("page.reports:report.waived_after_waivers", saved.report().waived(), saved.report().verdictAfterWaivers().label())}</a>
      @endif
    </span>
  </div>
  @for(var table : page.opening().tables())@template.common.table(PrintedTable.of(table))@endfor

  @if(!page.with(Verdict.FAIL).isEmpty())
    <h2>${Text.of("page.reports:report.what_must_change")}</h2>
    @template.common.findings(page.with(Verdict.FAIL), page::link, page::number, page::closeUp)
  @endif
  @template.reports.questions(page, visit)
  @if(!page.with(Verdict.WARN).isEmpty())
    <h2>${Text.of("page.reports:report.worth_look")}</h2>
    @template.common.findings(page.with(Verdict.WARN), page::link, page::number)
  @endif
  @for(var table : page.opening().details())@template.common.table(PrintedTable.of(table))@endfor

  <h2>${Text.of("page.reports:report.what_covered")}</h2>
  <dl class="facts card">
    @for(var coverage : partproof.report.Coverage.of(saved.report()).stream().toList())
      <div><dt>${Text.of("page.reports:report.coverage")}</dt><dd>${coverage.describe()}</dd></div>
    @endfor
    @for(var input : saved.inputs())
      <div><dt>${Text.of("page.reports:report.input")}</dt><dd>@if(page.downloadable().contains(input))<a href="${Links.report(saved.id())}/inputs/${input.sha256()}">${input.name()}</a>@else${input.name()} <span class="faint">${Text.of("page.reports:report.only_uploader_admins")}</span>@endif</dd></div>
    @endfor
    @for(String part : saved.report().parts())
      <div><dt>${Text.of("page.reports:report.against")}</dt><dd>@if(saved.hasPageFor(part))<a href="${Links.part(part)}">${part}</a>@else${part}@endif</dd></div>
    @endfor
    @for(var option : saved.options().entrySet())
      <div><dt>${Text.optionLabel(option.getKey())}</dt><dd>${option.getValue()}</dd></div>
    @endfor
    <div><dt>${Text.of("page.reports:report.filed")}</dt><dd>${Text.of("page.reports:report.by", Words.time(saved.stamp().when()), saved.stamp().who())}</dd></div>
  </dl>
  @template.common.pictures(page.pictures())
  @if(!page.open().isEmpty())
    @template.reports.waivers(page, visit)
  @endif
  @if(!page.with(Verdict.PASS).isEmpty())
    <h2>${Text.of("page.reports:report.passed")}</h2>
    @template.common.findings(page.with(Verdict.PASS), page::link)
  @endif
  <details>
    <summary>${Text.of("page.reports:report.what_input_understood_say")}</summary>
    <pre class="card">${saved.report().withoutDrawing().read().toPrettyString()}</pre>
  </details>
`)
