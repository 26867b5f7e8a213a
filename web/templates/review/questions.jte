@import partproof.review.Questions
@import partproof.web.http.Links
@param partproof.web.review.QuestionsPage page
@param partproof.web.http.Visit visit
!{var part = page.part();}
!{var questions = Questions.about(part);}
@template.layout(visit = visit, title = "Questions on " + part.mpn(), head = @`
  <link rel="stylesheet" href="/static/css/questions.css">
  <script type="module" src="/static/js/questions.js"></script>
`, content = @`
  <h1>Questions for the vendor of <a class="number" href="${Links.part(part)}">${part.mpn()}</a></h1>
  @if(questions.count() == 0)
    <p class="notice">Nothing is open in this sheet.</p>
  @else
    <p class="lede">A gap may be a value that only a picture gives. What you settle or type in on the <a href="${Links.review(part)}">review page</a> is left out here.</p>
    <div class="cards">
      <section class="card letter"><pre lang="en">${questions.english()}</pre><div class="actions"><button hidden>Copy the English</button></div></section>
      <section class="card letter"><pre lang="zh">${questions.chinese()}</pre><div class="actions"><button hidden>Copy the Chinese</button></div></section>
    </div>
  @endif
`)
