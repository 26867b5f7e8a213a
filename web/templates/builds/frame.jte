@param partproof.web.http.Visit visit
@param String title
@param gg.jte.Content content
@template.layout(visit = visit, title = title, head = @`
  <link rel="stylesheet" href="/static/css/builds.css">
`, content = content)
