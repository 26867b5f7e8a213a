<%-- Why the field with this name was refused. --%>
@param String name
@param String error
<strong class="field-error" id="${name}-error" role="alert">${error}</strong>
