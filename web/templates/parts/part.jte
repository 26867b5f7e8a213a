@import partproof.web.http.Links
@import partproof.web.http.Words
@import partproof.web.parts.KeyFact
@param partproof.web.parts.PartPage page
@param partproof.web.http.Visit visit
!{var part = page.part();}
!{var groups = page.groups();}
!{var reports = partproof.part.FieldReport.of(part);}
!{var presets = partproof.pixel.controller.advice.Compatibility.of(part);}
!{boolean onBench = part.parameter("timing.t0h").isPresent() || !page.bench().runs().isEmpty();}
@template.layout(visit = visit, title = part.mpn(), head = @`
  <link rel="stylesheet" href="/static/css/part.css">
  <script type="module" src="/static/js/part.js"></script>
`, content = @`
  @if(page.imported().isPresent())
    <p class="notice" role="status">Imported: ${page.imported().get().description()}.</p>
  @endif
  @if(page.standing().lineage().isWithdrawn(part))
    <p class="notice error">This revision is withdrawn. <a href="#revisions">See why</a>.</p>
  @endif
  @if(!page.standing().notes().isEmpty())
    <p class="notice" id="effect">
      @for(String note : page.standing().notes())${note}<br>@endfor
      <a href="#revisions">Revisions</a> · <a href="${Links.review(part)}">Review the values</a>
    </p>
  @endif
  <div class="heading">
    <div>
      <h1 class="number">${part.mpn()}</h1>
      <p class="faint">@if(part.sheet().value("vendor").isPresent())${part.sheet().value("vendor").get()} · @endif revision ${part.revision()} · from ${part.source().name()}</p>
    </div>
    <div class="actions">
      <a class="button primary" href="${Links.review(part)}">Review</a>
      <a class="button" href="/substitutes/${Links.encode(part.reference())}">Find substitutes</a>
      <a class="button" href="${Links.questions(part)}">Questions for the vendor</a>
      @if(page.original())<a class="button" href="${Links.sheet(part)}">Whole sheet</a>@endif
      <a class="button" href="/records/${Links.encode(part.reference())}">Export record</a>
      <a class="button primary" href="/check/controller?part=${Links.encode(part.reference())}">Check a controller</a>
    </div>
  </div>
  <dl class="facts card">
    @for(KeyFact fact : KeyFact.values())
      <div>
        <dt>${fact.heading()}</dt>
        <dd>@if(fact.of(part).isEmpty())<span class="faint">not known</span>@else<a class="figure" href="#${fact.key()}">${fact.of(part)}</a>@endif</dd>
      </div>
    @endfor
  </dl>
  <div class="with-contents">
    <nav class="contents" aria-label="On this page">
      <a href="#findings">Sheet findings (${part.sheet().findings().size()})</a>
      @for(var group : groups)<a href="#${group.id()}">${group.name()}</a>@endfor
      @if(!part.sheet().otherRows().isEmpty())<a href="#as-printed">Rows kept as printed</a>@endif
      @if(!reports.isEmpty())<a href="#field-reports">Field reports</a>@endif
      @if(!presets.isEmpty())<a href="#controllers">Controllers</a>@endif
      @if(onBench)<a href="#bench">Bench</a>@endif
      <a href="#offers">Offers (${page.buying().offers().size()})</a>
      <a href="#aliases">Aliases (${page.buying().aliases().size()})</a>
      <a href="#revisions">Revisions (${page.standing().lineage().all().size()})</a>
    </nav>
    <div>
      @template.common.pictures(page.pictures())
      @template.parts.sheetFindings(page)
      <div class="heading">
        <h2>Parameters <span class="aside" id="shown" role="status">${Words.count(part.sheet().parameters().size(), "value")}</span></h2>
        <input type="search" id="filter" placeholder="Filter, in English or 中文" aria-label="Filter the parameters" hidden>
      </div>
      @if(part.source().fromTable())
        <p class="faint">These values come from a table, not from a datasheet. <a href="/upload">Import the vendor's sheet</a> to add it as a revision.</p>
      @elseif(!page.original())
        <p class="faint">The original is not stored. <a href="/upload">Import ${part.source().name()}</a> to see each value in its place.</p>
      @endif
      @for(var group : groups)
        @template.parts.group(page, group)
      @endfor
      @if(!part.sheet().otherRows().isEmpty())
        <h2 id="as-printed">Rows kept as printed <span class="aside">not understood, so no check uses them</span></h2>
        <div class="card">
          @for(var row : part.sheet().otherRows())
            @template.common.evidence(row, page.link(row))
          @endfor
        </div>
      @endif
      @if(!reports.isEmpty())
        @template.parts.fieldReports(reports)
      @endif
      @if(!presets.isEmpty())
        @template.controller.presets(part, presets)
      @endif
      @if(onBench)
        @template.bench.section(part, page.bench())
      @endif
      @template.buying.section(page.buying(), visit)
      @template.parts.revisions(part, page.standing(), visit)
    </div>
  </div>
`)
