@import java.util.List
@param partproof.web.reflow.ReflowForm form
<div class="fields">
  @template.form.text(name = "part", label = "Parts", value = form.field("part"), choices = form.numbers(), hint = "One or more, with semicolons between.")
  @template.board.file(name = "bom", label = "BOM", hint = "Or a BOM, or a saved design.", held = form.bom())
</div>
@template.bom.fields(form.ofBom(), partproof.app.check.ReflowChoices.BOM_MAP)
<div class="fields">
  @template.reflow.choice(name = "design", label = "Design", value = form.field("design"), none = "none", choices = form.designs())
  @template.reflow.choice(name = "paste", label = "Paste", value = form.field("paste"), none = "none", choices = form.pastes())
  @template.reflow.choice(name = "alloy", label = "Alloy", value = form.field("alloy"), none = "the paste's, else lead-free", choices = List.of("lead-free", "tin-lead"))
</div>
