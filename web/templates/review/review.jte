@import partproof.web.http.Html
@import partproof.text.Text
@import partproof.part.Keys
@import partproof.web.http.Access
@import partproof.view.Links
@param partproof.web.review.ReviewPage page
@param partproof.web.http.Visit visit
!{var part = page.part();}
!{var reference = Links.encode(part.reference());}
@template.layout(visit = visit, title = Text.of("page.review:review.title", part.mpn()), head = @`
  <link rel="stylesheet" href="/static/css/sheet.css">
  <link rel="stylesheet" href="/static/css/review.css">
  <script type="module" src="/static/js/review.js"></script>
`, content = @`
  <div class="heading">
    <h1>${Html.of("page.review:review.review", Links.part(part), part.mpn())} <span class="aside">${Text.of("page.review:review.revision", part.revision())}</span></h1>
    <div class="actions">
      <a class="button" href="${Links.questions(part)}">${Text.of("page.review:review.questions_vendor")}</a>
      @if(page.original())
        <button data-command="extract" disabled="${!visit.may(Access.EDIT_PARTS)}">${Text.of("page.review:review.extract_again")}</button>
        <a class="button" href="/originals/${reference}">${Text.of("page.review:review.download")}</a>
      @endif
    </div>
  </div>
  <noscript><p class="notice error">${Text.of("page.review:review.reviewing_needs_javascript")}</p></noscript>
  <div id="review" data-part="${reference}" data-user="${visit.user()}" data-locked="${visit.may(Access.EDIT_PARTS) ? null : Text.of("page.review:review.changing_value", Access.EDIT_PARTS.needs())}">
    <div id="original" class="card" tabindex="0" role="region" aria-label="${Text.of("page.review:review.sheet")}">@template.review.original(page)</div>
    <div class="side">
      <div class="actions commands">
        <span class="faint">${Html.of("page.review:review.next_previous_readings_scroll")}</span>
        <button data-command="confirmAll" class="primary">${Html.of("page.review:review.confirm_all_shift")}</button>
        <button data-command="add">${Html.of("page.review:review.add_value")}</button>
        <button data-command="undo">${Html.of("page.review:review.undo")}</button>
      </div>
      @if(!visit.may(Access.EDIT_PARTS))<p class="notice">${Text.of("page.review:review.changing_value", Access.EDIT_PARTS.needs())}</p>@endif
      <p id="message" class="notice" role="status" hidden></p>
      <form id="editor" class="card" autocomplete="off" hidden>
        <label>${Text.of("page.review:review.parameter")} <input name="key" list="keys" required spellcheck="false"></label>
        <label>${Text.of("page.review:review.value")} <input name="value" required spellcheck="false" placeholder="0.3 ±0.05 us, 250/300/350 ns, ≥ 80 µs"></label>
        <label>${Text.of("page.review:review.conditions")} <input name="conditions"></label>
        @if(!part.whole().variants().isEmpty())
          <label>${Text.of("page.review:review.only_variant_package")} <input name="variant" list="variants" spellcheck="false"></label>
          <datalist id="variants">@for(var variant : part.whole().variants())<option value="${variant.mpn()}">${variant.packageName()}</option>@endfor</datalist>
        @endif
        <label>${Text.of("page.review:review.note")} <input name="reason" placeholder="${Text.of("page.review:review.figure_page")}"></label>
        <div class="actions">
          <button class="primary">${Html.of("page.review:review.save_enter")}</button>
          <button type="button" data-command="close">${Html.of("page.review:review.cancel_esc")}</button>
        </div>
        <datalist id="keys">
          @for(var key : Keys.all())<option value="${key.key().replace(".N", ".1")}">${key.name()} · ${key.chineseName()}</option>@endfor
        </datalist>
      </form>
      <div id="values" class="card">@template.review.values(page.values(), visit)</div>
    </div>
  </div>
`)
