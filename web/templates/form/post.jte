@import partproof.text.Text
<%-- Every form that writes goes through here. It is disabled for a visitor who lacks the access. --%>
@param partproof.web.http.Visit visit
@param partproof.web.http.Access access
@param String action
@param String submit
@param String error = ""
@param boolean primary = true
@param gg.jte.Content fields = null
<form method="post" action="${action}" enctype="multipart/form-data">
  @if(!error.isEmpty())
    <p class="notice error" role="alert">${error}</p>
  @endif
  @template.form.csrf(visit)
  @if(visit.may(access))${fields}@elseif(fields != null)<fieldset class="denied" disabled>${fields}</fieldset>@endif
  <div class="actions">
    <button class="${primary ? "primary" : null}" disabled="${!visit.may(access)}">${submit}</button>
    @template.form.needs(visit, access)
    <progress hidden aria-label="${Text.of("page.form:post.working")}"></progress>
  </div>
</form>
