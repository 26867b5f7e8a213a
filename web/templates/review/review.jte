@import partproof.part.Keys
@import partproof.web.http.Access
@import partproof.web.http.Links
@param partproof.web.review.ReviewPage page
@param partproof.web.http.Visit visit
!{var part = page.part();}
!{var reference = Links.encode(part.reference());}
@template.layout(visit = visit, title = "Review " + part.mpn(), head = @`
  <link rel="stylesheet" href="/static/css/sheet.css">
  <link rel="stylesheet" href="/static/css/review.css">
  <script type="module" src="/static/js/review.js"></script>
`, content = @`
  <div class="heading">
    <h1>Review <a class="number" href="${Links.part(part)}">${part.mpn()}</a> <span class="aside">revision ${part.revision()}</span></h1>
    <div class="actions">
      <a class="button" href="${Links.questions(part)}">Questions for the vendor</a>
      @if(page.original())
        <button data-command="extract" disabled="${!visit.may(Access.EDIT_PARTS)}">Extract again</button>
        <a class="button" href="/originals/${reference}">Download</a>
      @endif
    </div>
  </div>
  <noscript><p class="notice error">Reviewing needs JavaScript.</p></noscript>
  <div id="review" data-part="${reference}" data-user="${visit.user()}" data-locked="${visit.may(Access.EDIT_PARTS) ? null : "Changing a value " + Access.EDIT_PARTS.needs() + "."}">
    <div id="original" class="card" tabindex="0" role="region" aria-label="The sheet">@template.review.original(page)</div>
    <div class="side">
      <div class="actions commands">
        <span class="faint"><kbd>j</kbd> <kbd>k</kbd> next, previous · <kbd>h</kbd> <kbd>l</kbd> readings · <kbd>n</kbd> <kbd>p</kbd> scroll the sheet · <kbd>z</kbd> zoom</span>
        <button data-command="confirmAll" class="primary">Confirm all <kbd>Shift+A</kbd></button>
        <button data-command="add">Add a value <kbd>v</kbd></button>
        <button data-command="undo">Undo <kbd>u</kbd></button>
      </div>
      @if(!visit.may(Access.EDIT_PARTS))<p class="notice">Changing a value ${Access.EDIT_PARTS.needs()}.</p>@endif
      <p id="message" class="notice" role="status" hidden></p>
      <form id="editor" class="card" autocomplete="off" hidden>
        <label>Parameter <input name="key" list="keys" required spellcheck="false"></label>
        <label>Value <input name="value" required spellcheck="false" placeholder="0.3 ±0.05 us, 250/300/350 ns, ≥ 80 µs"></label>
        <label>Conditions <input name="conditions"></label>
        <label>Note <input name="reason" placeholder="Figure on page 6"></label>
        <div class="actions">
          <button class="primary">Save <kbd>Enter</kbd></button>
          <button type="button" data-command="close">Cancel <kbd>Esc</kbd></button>
        </div>
        <datalist id="keys">
          @for(var key : Keys.all())<option value="${key.key().replace(".N", ".1")}">${key.name()} · ${key.chineseName()}</option>@endfor
        </datalist>
      </form>
      <div id="values" class="card">@template.review.values(page.values(), visit)</div>
    </div>
  </div>
`)
