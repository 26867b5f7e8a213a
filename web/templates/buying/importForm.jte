@import partproof.text.Text
<%-- Previews a table, and stores it once its preview is shown. --%>
@param partproof.web.http.Visit visit
@param partproof.web.http.Access access
@param String action
@param partproof.web.bulk.ImportForm form
<%-- The label of the button that stores; empty if nothing can be stored. --%>
@param String store
@param gg.jte.Content fields
<div class="${form.held() == null ? "card narrow" : "card"}">
  @template.form.post(visit = visit, access = access, action = action, submit = store.isEmpty() ? Text.of("page.buying:import_form.preview") : store, error = form.error(), fields = @`
    ${fields}
    @template.form.columns(form.columns(), true)
    @if(!store.isEmpty())
      <input type="hidden" name="shown" value="${form.shown()}">
      <p><button name="again" value="yes">${Text.of("page.buying:import_form.preview_again")}</button></p>
    @endif
  `)
</div>
