@import partproof.text.Text
@param partproof.web.floor.Fields fields
@param java.util.List<String> parts
@param String nameHint
@template.form.text(name = "part", label = Text.of("page.floor:data.part"), value = fields.get("part"), choices = parts, hint = Text.of("page.floor:data.number_alias_order_code"))
@template.form.text(name = "name", label = Text.of("page.floor:data.reel"), value = fields.get("name"), hint = nameHint)
@template.form.text(name = "lot", label = Text.of("page.floor:data.lot"), value = fields.get("lot"), hint = Text.of("page.floor:data.trace_builds"))
@template.form.text(name = "date_code", label = Text.of("page.floor:data.date_code"), value = fields.get("date_code"), hint = Text.of("page.floor:data.printed"))
@template.form.text(name = "quantity", label = Text.of("page.floor:data.quantity"), value = fields.get("quantity"), inputmode = "numeric", hint = Text.of("page.floor:data.received"))
@template.reflow.choice(name = "level", label = Text.of("page.floor:data.level_bag"), value = fields.get("level"), none = Text.of("page.floor:data.none_printed"), choices = java.util.List.of("1", "2", "2a", "3", "4", "5", "5a", "6"))
@template.form.text(name = "floor_life", label = Text.of("page.floor:data.floor_life_bag"), value = fields.get("floor_life"), inputmode = "decimal", hint = Text.of("page.floor:data.hours_if_gives_one"))
