@import partproof.text.Text
@param partproof.web.controller.SuggestFormPage page
@param partproof.web.http.Visit visit
@template.layout(visit = visit, title = Text.of("page.controller:suggest_form.get_firmware_settings"), content = @`
  <h1>${Text.of("page.controller:suggest_form.get_firmware_settings")}</h1>
  <p class="lede">${Text.of("page.controller:suggest_form.shows_which_firmware_can")}</p>
  <form class="card narrow" action="/suggest">
    @template.form.text(name = "part", label = Text.of("page.controller:suggest_form.part"), value = "", choices = page.numbers(), asked = true, hint = Text.of("page.controller:suggest_form.part_number_number_revision"))
    <div class="actions"><button class="primary">${Text.of("page.controller:suggest_form.suggest_settings")}</button></div>
  </form>
`)
