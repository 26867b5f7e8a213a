@param partproof.web.floor.Fields fields
@param java.util.List<String> parts
@param String nameHint
@template.form.text(name = "part", label = "Part", value = fields.get("part"), choices = parts, hint = "Its number, an alias or an order code.")
@template.form.text(name = "name", label = "Reel", value = fields.get("name"), hint = nameHint)
@template.form.text(name = "lot", label = "Lot", value = fields.get("lot"), hint = "To trace builds by.")
@template.form.text(name = "date_code", label = "Date code", value = fields.get("date_code"), hint = "As printed.")
@template.form.text(name = "quantity", label = "Quantity", value = fields.get("quantity"), inputmode = "numeric", hint = "As received.")
@template.reflow.choice(name = "level", label = "Level on the bag", value = fields.get("level"), none = "none printed", choices = java.util.List.of("1", "2", "2a", "3", "4", "5", "5a", "6"))
@template.form.text(name = "floor_life", label = "Floor life on the bag", value = fields.get("floor_life"), inputmode = "decimal", hint = "In hours, if it gives one.")
