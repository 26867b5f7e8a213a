@param partproof.web.controller.SuggestFormPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = "Get firmware settings", content = @`
  <h1>Get firmware settings</h1>
  <p class="lede">Shows which firmware can drive a part within its sheet, with settings to paste.</p>
  <form class="card narrow" action="/suggest">
    @template.form.text(name = "part", label = "Part", value = "", choices = page.numbers(), asked = true, hint = "A part number, or NUMBER@REVISION.")
    <div class="actions"><button class="primary">Suggest settings</button></div>
  </form>
`)
