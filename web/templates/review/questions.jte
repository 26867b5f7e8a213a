@import partproof.web.http.Html
@import partproof.text.Text
@import partproof.review.Questions
@import partproof.view.Links
@param partproof.web.review.QuestionsPage page
@param partproof.web.http.Visit visit
!{var part = page.part();}
!{var questions = Questions.about(part);}
@template.layout(visit = visit, title = Text.of("page.review:questions.title", part.mpn()), head = @`
  <link rel="stylesheet" href="/static/css/questions.css">
  <script type="module" src="/static/js/questions.js"></script>
`, content = @`
  <h1>${Html.of("page.review:questions.questions_vendor", Links.part(part), part.mpn())}</h1>
  @if(questions.count() == 0)
    <p class="notice">${Text.of("page.review:questions.nothing_open_sheet")}</p>
  @else
    <p class="lede">${Html.of("page.review:questions.gap_may_value_only", Links.review(part))}</p>
    <div class="cards">
      <section class="card letter"><pre lang="en">${questions.english()}</pre><div class="actions"><button hidden>${Text.of("page.review:questions.copy_english")}</button></div></section>
      <section class="card letter"><pre lang="zh">${questions.chinese()}</pre><div class="actions"><button hidden>${Text.of("page.review:questions.copy_chinese")}</button></div></section>
    </div>
  @endif
`)
