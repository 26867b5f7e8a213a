@param String name
@param String label
@param String value
@param String hint
<%-- Required, and where the cursor starts. --%>
@param boolean asked = false
@param String inputmode = null
<%-- Why it was refused, if it was. --%>
@param String error = ""
@param java.util.List<String> choices = java.util.List.of()
<%-- Only part numbers outgrow this; a script then fetches those that fit what is typed. --%>
!{int most = 200;}
<div class="field">
  <label for="${name}">${label}</label>
  <input id="${name}" name="${name}" value="${value}" aria-describedby="${error.isEmpty() ? "" : name + "-error "}${name}-hint" aria-invalid="${error.isEmpty() ? null : "true"}" inputmode="${inputmode}" list="${choices.isEmpty() ? null : name + "-choices"}" data-more-parts="${choices.size() > most ? "yes" : null}" required="${asked}" autofocus="${asked || !error.isEmpty()}" autocomplete="off" spellcheck="false">
  @if(!choices.isEmpty())
    <datalist id="${name}-choices">
      @for(String choice : choices.subList(0, Math.min(most, choices.size())))<option value="${choice}"></option>@endfor
    </datalist>
  @endif
  @if(!error.isEmpty())@template.form.error(name, error)@endif
  <small id="${name}-hint">${hint}</small>
</div>
