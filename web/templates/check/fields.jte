@import partproof.check.Input
@import partproof.text.Text
@param partproof.web.check.DeclaredFields.Layout layout
@param partproof.web.http.Refusal refusal = partproof.web.http.Refusal.NONE
@for(var file : layout.files())
  !{var input = file.input();}
  @if(input.isMain())
    @template.form.file(label = Text.of(input.label()), hint = Text.of(input.help()), held = file.held(), several = input.takesSeveral(), optional = input.need() == Input.Need.OPTIONAL)
    ${layout.afterMain()}
  @endif
@endfor
@for(var group : layout.groups())
  @if(group.heading().isEmpty())
    <div class="fields">
      @for(var file : layout.files())
        !{var input = file.input();}
        @if(!input.isMain())
          @template.check.file(name = input.name(), label = Text.of(input.label()), hint = Text.of(input.help()), held = file.held(), several = input.takesSeveral())
        @endif
      @endfor
    </div>
    @template.check.rows(group.rows(), refusal)
  @else
    <details open="${group.open()}">
      <summary>${Text.of(group.heading())}</summary>
      @template.check.rows(group.rows(), refusal)
    </details>
  @endif
@endfor
