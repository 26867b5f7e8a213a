@param String name
@param String label
@param String value
@param String hint
<%-- Required, and where the cursor starts. --%>
@param boolean asked = false
@param String inputmode = null
@param java.util.List<String> choices = java.util.List.of()
<div class="field">
  <label for="${name}">${label}</label>
  <input id="${name}" name="${name}" value="${value}" aria-describedby="${name}-hint" inputmode="${inputmode}" list="${choices.isEmpty() ? null : name + "-choices"}" required="${asked}" autofocus="${asked}" autocomplete="off" spellcheck="false">
  @if(!choices.isEmpty())
    <datalist id="${name}-choices">
      @for(String choice : choices)<option value="${choice}"></option>@endfor
    </datalist>
  @endif
  <small id="${name}-hint">${hint}</small>
</div>
