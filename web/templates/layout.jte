@import gg.jte.Content
@import partproof.web.http.Visit
@param Visit visit
@param String title
@param Content content
<%-- A feature's own stylesheet or script. --%>
@param Content head = null
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="color-scheme" content="light dark">
  <title>${title} · Partproof</title>
  <link rel="icon" href="/static/icon.svg">
  <link rel="stylesheet" href="/static/css/base.css">
  <link rel="stylesheet" href="/static/css/layout.css">
  <link rel="stylesheet" href="/static/css/tables.css">
  <link rel="stylesheet" href="/static/css/forms.css">
  <link rel="stylesheet" href="/static/css/verdicts.css">
  <link rel="stylesheet" href="/static/css/drawings.css">
  <script type="module" src="/static/js/site.js"></script>
  ${head}
</head>
<body>
<a class="skip" href="#main">Skip to the content</a>
<header class="top">
  <a class="brand" href="/"><img src="/static/icon.svg" alt="" width="22" height="22">Partproof</a>
  <nav aria-label="Main">
    @template.common.navLink(visit, "/parts", "Parts")
    @template.common.navLink(visit, "/compare", "Compare")
    @template.common.navLink(visit, "/upload", "Import")
    @template.common.navLink(visit, "/check/board", "Board")
    @template.common.navLink(visit, "/check/controller", "Controller")
    @template.common.navLink(visit, "/check/reflow", "Reflow")
    @template.common.navLink(visit, "/designs", "Designs")
    @template.common.navLink(visit, "/reports", "Reports")
  </nav>
  <form role="search" action="/parts">
    <input type="search" id="find" name="q" placeholder="Find a part  ( / )" aria-label="Find a part">
  </form>
</header>
<main id="main">
${content}
</main>
<footer class="foot">Working as ${visit.user()} · <a href="/api/v1/openapi.json">JSON API</a></footer>
</body>
</html>
