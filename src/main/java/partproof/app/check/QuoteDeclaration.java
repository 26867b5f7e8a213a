package partproof.app.check;

import java.util.List;
import java.util.Map;
import partproof.app.Partproof;
import partproof.check.Check;
import partproof.check.Input;
import partproof.check.Option;
import partproof.check.Request;
import partproof.check.Result;
import partproof.input.BadFieldException;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.part.Part;
import partproof.render.Table;
import partproof.report.Report;
import partproof.sourcing.Costing;
import partproof.sourcing.bom.BomCheck;
import partproof.sourcing.bom.BomChoices;
import partproof.sourcing.bom.Design;
import partproof.sourcing.quote.Batch;
import partproof.sourcing.quote.QuoteTables;
import partproof.text.Text;

/** What a BOM or a design costs. It is declared as a check is, and filed like one. */
public final class QuoteDeclaration implements Check<Partproof> {
  public static final String KIND = "quote";

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public String messages() {
    return "quote:form.";
  }

  @Override
  public List<String> command() {
    return List.of(KIND);
  }

  @Override
  public List<Input> inputs() {
    return List.of(Input.main("quote:file", Input.Need.OPTIONAL));
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.of(BomChecks.DESIGN, "NAME", "quote:design"),
        Option.of(Batch.BUILDS, "N", "quote:builds").as(Option.Kind.WHOLE_NUMBER),
        Option.of(Batch.ATTRITION, "PERCENT", "quote:attrition").as(Option.Kind.AMOUNT),
        Option.of(Costing.CURRENCY, "CODE", "quote:currency")
            .as(Option.Kind.TEXT, "CNY", "EUR", "USD"),
        BomDeclaration.VARIANT,
        BomDeclaration.MAP);
  }

  @Override
  public List<String> rules() {
    return List.of(
        "quote.price",
        "quote.quantity",
        "quote.lead_time",
        "quote.source",
        "quote.rate",
        "bom.substitute",
        "bom.skipped");
  }

  @Override
  public List<Table> tables(Report report, List<Part> parts) {
    return QuoteTables.of(report);
  }

  @Override
  public Result run(Partproof app, Request request) {
    Batch batch = Batch.parse(request.text(Batch.BUILDS), request.text(Batch.ATTRITION));
    BomChoices choices = BomChoices.of(request.options());
    InputFile file = request.whole(Input.MAIN);
    String name = request.text(BomChecks.DESIGN);
    BomCheck check;
    if (!name.isEmpty()) {
      Design design = BadFieldException.at(BomChecks.DESIGN, () -> app.designs().named(name));
      check =
          app.bomChecks().check(design, file == null ? app.designs().bom(design) : file, choices);
    } else if (file != null) {
      check = app.bomChecks().check(file, choices);
    } else {
      throw new BadInputException(Text.of("app.check:bom_declaration.name_bom_file_saved"));
    }
    Map<String, String> options = request.options();
    options.putAll(check.bom().choices().options());
    return new Result(
        app.offers().quote(check, batch, request.text(Costing.CURRENCY)), List.of(), options);
  }
}
