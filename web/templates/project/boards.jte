@import partproof.text.Text
@param java.util.List<String> boards
@param String chosen
@template.project.sending()
@if(!boards.isEmpty())
  <fieldset class="field boards">
    <legend>${Text.of("page.project:boards.which")}</legend>
    @for(String board : boards)
      <label><input type="radio" name="board" value="${board}" checked="${board.equals(chosen)}"> ${board}</label>
    @endfor
  </fieldset>
@endif
