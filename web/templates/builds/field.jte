<%-- A text field, with the refusal that is about it. --%>
@param String name
@param String label
@param String hint
@param partproof.web.floor.Fields fields
@param partproof.web.http.Refusal refusal
@param java.util.List<String> choices = java.util.List.of()
@template.form.text(name = name, label = label, value = fields.get(name), hint = hint, error = refusal.at(name), choices = choices)
