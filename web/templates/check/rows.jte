@import partproof.check.Option.Kind
@import partproof.text.Text
@param java.util.List<partproof.web.check.DeclaredFields.Row> rows
@param partproof.web.http.Refusal refusal = partproof.web.http.Refusal.NONE
@for(var row : rows)
  @if(row.markup() != null)
    ${row.markup()}
  @else
    <div class="fields">
      @for(var field : row.fields())
        !{var option = field.option();}
        !{Kind kind = option.kind();}
        @if(kind == Kind.CHOICE || kind == Kind.LISTED || kind == Kind.YES_NO || kind == Kind.FLAG)
          <div class="field">
            <label for="${option.name()}">${Text.of(option.label())}</label>
            <select id="${option.name()}" name="${option.name()}" aria-describedby="${option.name()}-hint">
              <option value="">${Text.of("page.check:rows.not_given")}</option>
              @for(String choice : field.choices())<option value="${choice}" selected="${choice.equalsIgnoreCase(field.value())}">${choice}</option>@endfor
              <%-- A value that is not among the choices is kept, so that a refused form loses nothing. --%>
              @if(!field.value().isEmpty() && field.choices().stream().noneMatch(field.value()::equalsIgnoreCase))<option value="${field.value()}" selected>${field.value()}</option>@endif
            </select>
            <small id="${option.name()}-hint">${Text.of(option.help())}</small>
          </div>
        @else
          @template.form.text(name = option.name(), label = Text.of(option.label()), value = field.value(), hint = Text.of(option.help()), choices = field.choices(), error = refusal.at(option.name()), inputmode = kind == Kind.WHOLE_NUMBER ? "numeric" : kind == Kind.NUMBER || kind == Kind.AMOUNT ? "decimal" : null)
        @endif
      @endfor
    </div>
  @endif
@endfor
