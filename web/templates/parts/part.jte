@import partproof.web.http.Html
@import partproof.text.Text
@import partproof.part.Key
@import partproof.view.Links
@import partproof.web.parts.KeyFact
@param partproof.web.parts.PartPage page
@param partproof.web.http.Visit visit
!{var part = page.part();}
!{var groups = page.groups();}
!{var pins = partproof.view.part.PinTable.of(part.sheet());}
!{boolean hasVariants = !part.whole().variants().isEmpty();}
!{var reports = partproof.part.FieldReport.of(part);}
!{var presets = partproof.pixel.controller.advice.Compatibility.of(part);}
!{boolean onBench = part.parameter(Key.TIMING_T0H).isPresent() || !page.bench().runs().isEmpty();}
@template.layout(visit = visit, title = part.number(), head = @`
  <link rel="stylesheet" href="/static/css/part.css">
  <script type="module" src="/static/js/part.js"></script>
`, content = @`
  @if(page.imported().isPresent())
    <p class="notice" role="status">${Text.of("page.parts:part.imported", page.imported().get().description())}</p>
  @endif
  @if(page.standing().lineage().isWithdrawn(part))
    <p class="notice error">${Html.of("page.parts:part.revision_withdrawn_see_why")}</p>
  @endif
  @if(!page.standing().notes().isEmpty())
    <p class="notice" id="effect">
      @for(String note : page.standing().notes())${note}<br>@endfor
      <a href="#revisions">${Text.of("page.parts:part.revisions")}</a> · <a href="${Links.review(part)}">${Text.of("page.parts:part.review_values")}</a>
    </p>
  @endif
  <div class="heading">
    <div>
      <h1 class="number">${part.number()}</h1>
      <p class="faint">@if(!part.number().equals(part.mpn()))<a href="${Links.part(part.reference())}">${part.mpn()}</a> · @endif
        @if(part.sheet().value(Key.VENDOR).isPresent())${part.sheet().value(Key.VENDOR).get()} · @endif ${Text.of("page.parts:part.revision_from", part.revision(), part.source().name())}</p>
    </div>
    <div class="actions">
      <a class="button primary" href="${Links.review(part)}">${Text.of("page.parts:part.review")}</a>
      <a class="button" href="/substitutes/${Links.encode(part.orderedReference())}">${Text.of("page.parts:part.find_substitutes")}</a>
      <a class="button" href="${Links.questions(part)}">${Text.of("page.parts:part.questions_vendor")}</a>
      @if(page.original())<a class="button" href="${Links.sheet(part)}">${Text.of("page.parts:part.whole_sheet")}</a>@endif
      <a class="button" href="/records/${Links.encode(part.reference())}">${Text.of("page.parts:part.export_record")}</a>
      @if(partproof.exchange.KicadSymbols.canDraw(part))<a class="button" href="/symbols/${Links.encode(part.orderedReference())}">${Text.of("page.parts:part.kicad_symbol")}</a>@endif
      @if(part.isAddressable())<a class="button primary" href="/check/controller?part=${Links.encode(part.orderedReference())}">${Text.of("page.parts:part.check_controller")}</a>@endif
    </div>
  </div>
  <dl class="facts card">
    @for(KeyFact fact : KeyFact.of(java.util.List.of(part)))
      <div>
        <dt>${fact.heading()}</dt>
        <dd>@if(page.needsVariant() && part.whole().parameter(fact.key()).filter(part.sheet()::variesByVariant).isPresent())<a href="#variants">${Text.of("page.parts:part.variant")}</a>@elseif(fact.of(part).isEmpty())<span class="faint">${Text.of("page.parts:part.not_known")}</span>@else<a class="figure" href="#${fact.key().id()}">${fact.of(part)}</a>@endif</dd>
      </div>
    @endfor
  </dl>
  <div class="with-contents">
    <nav class="contents" aria-label="${Text.of("page.parts:part.page")}">
      @if(hasVariants)<a href="#variants">${Text.of("page.parts:part.variants_2")}</a>@endif
      @if(!pins.isEmpty())<a href="#pins">${Text.of("page.parts:part.pins")}</a>@endif
      <a href="#findings">${Text.of("page.parts:part.sheet_findings", part.sheet().findings().size())}</a>
      @for(var group : groups)<a href="#${group.id()}">${group.name()}</a>@endfor
      @if(!part.sheet().otherRows().isEmpty())<a href="#as-printed">${Text.of("page.parts:part.rows_kept_printed")}</a>@endif
      @if(!reports.isEmpty())<a href="#field-reports">${Text.of("page.parts:part.field_reports")}</a>@endif
      @if(!presets.isEmpty())<a href="#controllers">${Text.of("page.parts:part.controllers")}</a>@endif
      @if(onBench)<a href="#bench">${Text.of("page.parts:part.bench")}</a>@endif
      <a href="#offers">${Text.of("page.parts:part.offers", page.buying().offers().size())}</a>
      <a href="#aliases">${Text.of("page.parts:part.aliases", page.buying().aliases().size())}</a>
      <a href="#revisions">${Text.of("page.parts:part.revisions_2", page.standing().lineage().all().size())}</a>
    </nav>
    <div>
      @template.common.pictures(page.pictures())
      @if(hasVariants)@template.parts.variants(page)@endif
      @if(!pins.isEmpty())@template.parts.pins(page, pins)@endif
      @template.parts.sheetFindings(page)
      <div class="heading">
        <h2>${Text.of("page.parts:part.parameters")} <span class="aside" id="shown" role="status">${Text.of("page.parts:part.value_count", groups.stream().mapToInt(group -> group.parameters().size()).sum())}</span></h2>
        <input type="search" id="filter" placeholder="${Text.of("page.parts:part.filter_english")}" aria-label="${Text.of("page.parts:part.filter_parameters")}" hidden>
      </div>
      @if(part.source().fromTable())
        <p class="faint">${Html.of("page.parts:part.these_values_come_from")}</p>
      @elseif(!page.original())
        <p class="faint">${Html.of("page.parts:part.original_not_stored_import", part.source().name())}</p>
      @endif
      @for(var group : groups)
        @template.parts.group(page, group)
      @endfor
      @if(!part.sheet().otherRows().isEmpty())
        <h2 id="as-printed">${Text.of("page.parts:part.rows_kept_printed")} <span class="aside">${Text.of("page.parts:part.not_understood_so_no")}</span></h2>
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
