<%-- A value that is not among the choices is kept, so that a refused form loses nothing. --%>
@param String name
@param String label
@param String value
@param String none
@param java.util.List<String> choices
<div class="field">
  <label for="${name}">${label}</label>
  <select id="${name}" name="${name}">
    <option value="">${none}</option>
    @for(String choice : choices)<option value="${choice}" selected="${choice.equalsIgnoreCase(value)}">${choice}</option>@endfor
    @if(!value.isEmpty() && choices.stream().noneMatch(value::equalsIgnoreCase))<option value="${value}" selected>${value}</option>@endif
  </select>
</div>
