@import partproof.web.http.Html
@import partproof.text.Text
@import gg.jte.Content
@import partproof.web.http.Section
@import partproof.web.http.Visit
@param Visit visit
@param String title
@param Content content
<%-- A feature's own stylesheet or script. --%>
@param Content head = null
!{var sections = Section.shownTo(visit); boolean known = !sections.isEmpty();}
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="color-scheme" content="light dark">
  <meta name="csrf" content="${visit.csrf()}">
  @template.scriptWords()
  <title>${Text.of("page.site:layout.partproof", title)}</title>
  <link rel="icon" href="/static/icon.svg">
  <link rel="stylesheet" href="/static/css/base.css">
  <link rel="stylesheet" href="/static/css/layout.css">
  <link rel="stylesheet" href="/static/css/tables.css">
  <link rel="stylesheet" href="/static/css/forms.css">
  <link rel="stylesheet" href="/static/css/verdicts.css">
  <link rel="stylesheet" href="/static/css/drawings.css">
  @if(known)<script type="module" src="/static/js/site.js"></script>@endif
  ${head}
</head>
<body>
<a class="skip" href="#main">${Text.of("page.site:layout.skip_content")}</a>
<header class="top">
  <a class="brand" href="/"><img src="/static/icon.svg" alt="" width="22" height="22">Partproof</a>
  <nav aria-label="${Text.of("page.site:layout.main")}">
    @for(var each : sections)
      <a href="${each.links().get(0).path()}" aria-current="${each.holds(visit) ? "true" : null}">${each.label()}</a>
    @endfor
  </nav>
  @if(known)
    <form role="search" action="/parts">
      <input type="search" id="find" name="q" placeholder="${Text.of("page.site:layout.find_part")}" aria-label="${Text.of("page.site:layout.find_part_2")}">
    </form>
  @endif
</header>
@for(var section : sections)
  @if(section.holds(visit) && section.links().size() > 1)
    <nav class="section" aria-label="${section.label()}">
      @for(var link : section.links())
        <a href="${link.path()}" aria-current="${link.equals(section.current(visit)) ? "page" : null}">${link.label()}</a>
      @endfor
    </nav>
  @endif
@endfor
<main id="main">
${content}
</main>
@if(known)<footer class="foot">${Html.of("page.site:layout.working_json_api", visit.user())}</footer>@endif
</body>
</html>
