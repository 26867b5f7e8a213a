@import partproof.text.Text
@param partproof.web.bom.BomFields fields
@template.form.text(name = "variant", label = Text.of("options:variant"), value = fields.variant(), choices = fields.variants(), hint = fields.variants().isEmpty() ? Text.of("checks:bom.variant") : Text.of("checks:bom.variants", fields.variants()))
