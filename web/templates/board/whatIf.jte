@import partproof.text.Text
@param partproof.web.board.WhatIf questions
@param java.util.List<String> numbers
<section id="what-if">
  <h2>${Text.of("checks:board.what_if")}</h2>
  <p class="faint">${Text.of("checks:board.what_if_hint")}</p>
  @template.board.fields(name = "fit", label = "checks:board.in_place_of", fields = questions.fits(), choices = numbers)
  @template.board.fields(name = "volts", label = "checks:board.voltage_of", fields = questions.volts(), inputmode = "decimal")
</section>
