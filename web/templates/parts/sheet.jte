@import partproof.web.http.Html
@import partproof.text.Text
@import partproof.view.Links
@param partproof.web.parts.SheetPage page
@param partproof.web.http.Visit visit
!{var part = page.part();}
@template.layout(visit = visit, title = part.source().name(), head = @`<link rel="stylesheet" href="/static/css/sheet.css">`, content = @`
  <div class="heading">
    <div>
      <h1>${part.source().name()}</h1>
      <p class="faint">${Html.of("page.parts:sheet.sheet_marked_lines_link", Links.part(part), part.reference())}</p>
    </div>
    <a class="button" href="/originals/${Links.encode(part.reference())}">${Text.of("page.parts:sheet.download")}</a>
  </div>
  <div class="sheet card">
    @for(var line : page.lines())
      <div id="L${line.number()}" class="${line.keys().isEmpty() ? "line" : "line cited"}">
        <a class="line-number" href="#L${line.number()}" tabindex="-1">${line.number()}</a>
        <span class="text">${line.text()}</span>
        @if(!line.keys().isEmpty())
          <span class="keys">@for(String key : line.keys())<a href="${Links.part(part)}#${key}">${key}</a> @endfor</span>
        @endif
      </div>
    @endfor
  </div>
  @template.common.pager(page.pager())
`)
