<%-- A further file, which may be left out. Read with HeldFiles.kept. --%>
@param String name
@param String label
@param String hint
@param partproof.web.http.HeldFiles.Held held
@param boolean several = false
<div class="field">
  <label for="${name}">${label}</label>
  @if(held != null)
    <label class="held"><input type="checkbox" name="held-${name}" value="${held.token()}" checked> ${held.name()}</label>
  @endif
  <input type="file" id="${name}" name="${name}" aria-describedby="${name}-hint" multiple="${several}" data-max-bytes="${partproof.input.InputFile.MAX_BYTES}" data-max-files="${partproof.web.http.Form.MAX_FILES}">
  <small id="${name}-hint">${hint}</small>
</div>
