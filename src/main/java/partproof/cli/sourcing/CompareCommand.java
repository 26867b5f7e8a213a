package partproof.cli.sourcing;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import partproof.app.Partproof;
import partproof.cli.ExportOption;
import partproof.cli.Subcommand;
import partproof.cli.Terminal;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.render.Table;
import partproof.render.pdf.Paper;
import partproof.report.Report;
import partproof.sourcing.compare.Comparison;
import partproof.sourcing.compare.ComparisonJson;
import partproof.sourcing.compare.ComparisonTables;
import partproof.sourcing.compare.Costs;
import partproof.text.Text;
import partproof.view.sourcing.ComparisonPdf;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compare")
public final class CompareCommand extends Subcommand {
  @Parameters(paramLabel = "PART", arity = "2..*")
  private List<String> references;

  @Option(names = "--all")
  private boolean all;

  @Option(names = "--quantity", paramLabel = "N")
  private String quantity = "";

  @Option(names = "--currency", paramLabel = "CODE")
  private String currency = "";

  @Mixin private ExportOption export;

  @Override
  public Integer call() {
    List<Part> parts =
        references.stream().map(name -> app().parts().findOrRead(name).chosen()).toList();
    Comparison comparison = app().offers().compare(parts, quantity, currency);
    Report report = waived(comparison.report());
    if (export.isPdf()) {
      export.writeFile(
          pdf -> Paper.bytes(() -> ComparisonPdf.of(comparison, report, Partproof.osUser())));
    } else {
      export.write(() -> ComparisonTables.of(comparison, report));
    }
    if (json()) {
      return print(report, ComparisonJson.write(comparison));
    }
    printRows(
        comparison.parts(),
        comparison.rows().stream()
            .filter(row -> all || row.state() != Comparison.State.SAME)
            .toList(),
        terminal());
    int status =
        print(new Report(JsonNodeFactory.instance.objectNode(), List.of(), report.findings()));
    comparison
        .substitutions()
        .forEach(
            s ->
                terminal()
                    .line(
                        Text.of(
                            "cli.sourcing:compare_command.summary",
                            s.substitute().orderedReference(),
                            s.summary())));
    Costs costs = comparison.costs();
    if (costs != null) {
      printCosts(costs);
    }
    return status;
  }

  private void printCosts(Costs costs) {
    terminal().line("");
    Table table = new Table();
    table.add(
        Text.of("cli.sourcing:compare_command.part"),
        costs.heading(),
        Text.of("cli.sourcing:compare_command.from"));
    for (Costs.OfPart each : costs.parts()) {
      if (each.cheapest().isEmpty()) {
        table.add(each.part().number(), Text.of("cli.sourcing:compare_command.no_offer"), "");
      }
      each.cheapest()
          .forEach(cost -> table.add(each.part().number(), costs.describe(cost), cost.seller()));
    }
    terminal().print(table);
    costs.notes().forEach(terminal()::line);
  }

  public static void printRows(List<Part> parts, List<Comparison.Row> rows, Terminal terminal) {
    Table table = new Table();
    table.add(
        Stream.concat(
                Stream.of(Text.of("cli.sourcing:compare_command.parameter")),
                parts.stream().map(Part::orderedReference))
            .toArray());
    for (Comparison.Row row : rows) {
      List<String> cells = new ArrayList<>(List.of(row.info().name()));
      row.cells().forEach(cell -> cells.add(cell.map(Parameter::describeAll).orElse("-")));
      cells.add(
          row.note().isEmpty()
              ? ""
              : Text.of("cli.sourcing:compare_command.not_comparable", row.note()));
      table.add(cells.toArray());
    }
    terminal.print(table);
  }
}
