@import partproof.text.Text
@param partproof.web.floor.Fields fields
@param java.util.List<String> parts
@param String nameHint
@template.form.text(name = "part", label = Text.of("«Part»"), value = fields.get("part"), choices = parts, hint = Text.of("«Its number, an alias or an order code.»"))
@template.form.text(name = "name", label = Text.of("«Reel»"), value = fields.get("name"), hint = nameHint)
@template.form.text(name = "lot", label = Text.of("«Lot»"), value = fields.get("lot"), hint = Text.of("«To trace builds by.»"))
@template.form.text(name = "date_code", label = Text.of("«Date code»"), value = fields.get("date_code"), hint = Text.of("«As printed.»"))
@template.form.text(name = "quantity", label = Text.of("«Quantity»"), value = fields.get("quantity"), inputmode = "numeric", hint = Text.of("«As received.»"))
@template.reflow.choice(name = "level", label = Text.of("«Level on the bag»"), value = fields.get("level"), none = Text.of("«none printed»"), choices = java.util.List.of("1", "2", "2a", "3", "4", "5", "5a", "6"))
@template.form.text(name = "floor_life", label = Text.of("«Floor life on the bag»"), value = fields.get("floor_life"), inputmode = "decimal", hint = Text.of("«In hours, if it gives one.»"))
