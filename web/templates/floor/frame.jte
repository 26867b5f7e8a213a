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
    <input id="scan" name="code" aria-label="${Text.of("«Scan»")}" placeholder="${Text.of("«Scan, or type a reel or part»")}" required autocomplete="off" autocapitalize="off" spellcheck="false">
    <button>${Text.of("«Go»")}</button>
  </form>
  <p id="stale" class="notice error" role="alert" hidden>${Text.of("«The server does not answer. The times below are out of date.»")}</p>
  ${content}
`)
