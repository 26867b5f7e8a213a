@param partproof.web.bom.BomFields fields
@param String mapField = "map"
@template.form.text(name = "variant", label = "Variant", value = fields.variant(), choices = fields.variants(), hint = fields.variants().isEmpty() ? "Only if the BOM describes several." : "This BOM has " + String.join(", ", fields.variants()) + ".")
@template.form.columns(columns = fields.columns(), field = mapField)
