package partproof.app.check;

import java.util.List;
import partproof.app.Partproof;
import partproof.check.Check;
import partproof.check.Input;
import partproof.check.Input.Need;
import partproof.check.Option;
import partproof.check.Request;
import partproof.check.Result;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.part.Part;
import partproof.render.Table;
import partproof.report.Report;
import partproof.report.SavedReport;
import partproof.sourcing.bom.BomCheck;
import partproof.sourcing.bom.BomChoices;
import partproof.sourcing.bom.BomTables;
import partproof.text.Message;
import partproof.text.Text;

/** The check of a BOM. */
public final class BomDeclaration implements Check<Partproof> {
  static final Option VARIANT = Option.of(BomChoices.VARIANT, "NAME", "checks:bom.variant");
  static final Option MATCH =
      Option.of(BomChoices.MATCH, "TEXT=PART", "checks:bom.match").repeated("\n", "[\\r\\n]");
  public static final Option MAP = Option.mapping(BomChoices.MAP, "checks:map");

  @Override
  public String kind() {
    return BomChecks.KIND;
  }

  @Override
  public String messages() {
    return "checks:bom.";
  }

  @Override
  public List<Input> inputs() {
    return List.of(Input.main("checks:bom.file", Need.UNLESS_SAVED));
  }

  @Override
  public List<Option> options() {
    return List.of(
        VARIANT,
        MAP,
        MATCH,
        Option.of(BomChecks.DESIGN, "NAME", "checks:bom.design").labelled("checks:save_as"));
  }

  @Override
  public List<String> rules() {
    return List.of(
        "bom.part",
        "bom.quantity",
        "bom.package",
        "bom.value",
        "bom.moisture",
        "bom.reflow_window",
        "bom.substitute",
        "bom.skipped");
  }

  @Override
  public List<Table> tables(Report report, List<Part> parts) {
    return BomTables.of(report, parts);
  }

  @Override
  public Report shortened(Report report) {
    return BomTables.withoutLines(report);
  }

  @Override
  public Result run(Partproof app, Request request) {
    BomChoices choices = BomChoices.of(request.options());
    InputFile file = request.whole(Input.MAIN);
    String design = request.text(BomChecks.DESIGN);
    if (design.isEmpty()) {
      if (file == null) {
        throw new BadInputException(Text.of("app.check:bom_declaration.name_bom_file_saved"));
      }
      BomCheck check = app.bomChecks().check(file, choices);
      return new Result(check.report(), check.parts(), check.bom().choices().options());
    }
    InputFile bom = file == null ? app.designs().bom(app.designs().named(design)) : file;
    SavedReport saved = app.bomChecks().save(bom, choices, design, request.user());
    if (request.local()) {
      request.notes().accept(Message.of("checks:filed_with_design", saved.id(), design));
      app.designs().changes(app.designs().named(design)).stream()
          .map(Message::verbatim)
          .forEach(request.notes());
    }
    return Result.of(saved);
  }
}
