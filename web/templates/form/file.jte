@import partproof.text.Text
<%-- Read with HeldFiles.chosen. --%>
@param String label
@param String hint
@param partproof.web.http.HeldFiles.Held held
<%-- With upload.js, also a folder. Read with Form.files. --%>
@param boolean several = false
@param boolean optional = false
!{gg.jte.Content chooser = @`
  <input type="file" id="file" name="file" aria-describedby="file-hint" required="${held == null && !optional}" data-max-bytes="${partproof.input.InputFile.MAX_BYTES}" multiple="${several}" data-max-files="${partproof.web.http.Form.MAX_FILES}">
  @if(several)<div><button type="button" id="choose-folder" hidden>${Text.of("page.form:file.choose_folder")}</button></div>@endif
  <small id="file-hint">${hint}</small>
`;}
<div class="field">
  <label for="file">${label}</label>
  @if(held == null)
    ${chooser}
  @else
    <input type="hidden" name="held" value="${held.token()}">
    <div class="held">${held.name()}</div>
    <details><summary>${Text.of("page.form:file.choose_another_file")}</summary>${chooser}</details>
  @endif
</div>
