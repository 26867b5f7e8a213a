@import partproof.text.Text
<%-- A shop-floor page: a scan goes to its field from anywhere on it. --%>
@param partproof.web.http.Visit visit
@param String title
@param gg.jte.Content content
@template.layout(visit = visit, title = title, head = @`
  <link rel="stylesheet" href="/static/css/floor.css">
  <script type="module" src="/static/js/floor.js"></script>
`, content = @`
  <form class="scan" action="/reels/receive">
    <input id="scan" name="code" aria-label="${Text.of("page.floor:frame.scan")}" placeholder="${Text.of("page.floor:frame.scan_type_reel_part")}" required autocomplete="off" autocapitalize="off" spellcheck="false">
    <button>${Text.of("page.floor:frame.go")}</button>
  </form>
  <p id="stale" class="notice error" role="alert" hidden>${Text.of("page.floor:frame.server_does_not_answer")}</p>
  ${content}
`)
