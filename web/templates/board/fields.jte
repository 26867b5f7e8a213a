@import partproof.text.Text
<%-- A field for each value or net. Read with WhatIf.in. The label is a key. --%>
@param String name
@param String label
@param java.util.List<partproof.web.board.WhatIf.Question> fields
@param java.util.List<String> choices = java.util.List.of()
@param String inputmode = null
<div class="fields">
  @for(int i = 0; i < fields.size(); i++)
    !{var field = fields.get(i);}
    <input type="hidden" name="${name + i}-key" value="${field.key()}">
    <input type="hidden" name="${name + i}-note" value="${field.hint()}">
    @template.form.text(name = name + i, label = Text.of(label, field.key()), value = field.typed(), hint = field.hint(), choices = choices, inputmode = inputmode)
  @endfor
</div>
