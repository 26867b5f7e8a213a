package partproof.cli.check;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.app.check.Checks;
import partproof.app.check.QuoteDeclaration;
import partproof.check.Request;
import partproof.check.Result;
import partproof.cli.ExportOption;
import partproof.cli.NewFile;
import partproof.cli.Subcommand;
import partproof.input.BadInputException;
import partproof.render.Format;
import partproof.render.Table;
import partproof.report.Report;
import partproof.sourcing.quote.Quote;
import partproof.sourcing.quote.QuoteTables;
import partproof.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = QuoteDeclaration.KIND)
public final class QuoteCommand extends Subcommand {
  private final QuoteDeclaration quote = new QuoteDeclaration();
  private final DeclaredArguments arguments =
      new DeclaredArguments(quote.inputs(), quote.allOptions());

  @Option(names = "--orders", paramLabel = "DIR")
  private @Nullable Path orders;

  @Mixin private final ExportOption export = new ExportOption();

  @Spec
  void declare(CommandSpec command) {
    command
        .usageMessage()
        .description(DeclaredArguments.help(quote.message("summary")))
        .footer("%n" + DeclaredArguments.help(quote.message("usage")));
    arguments.addTo(command);
  }

  @Override
  public Integer call() {
    Request request = arguments.request(false, terminal());
    Result result = Checks.run(quote, app(), request);
    Report report = result.report();
    Quote read = Quote.of(report);
    Map<Path, Table> lists = orders == null ? Map.of() : orderFiles(orders, read);
    export.writeCheck(
        () -> QuoteTables.of(waived(report)), () -> waived(result.asSaved(quote.kind(), request)));
    lists.forEach(
        (file, list) -> NewFile.write(file, out -> Format.CSV.write(() -> List.of(list), out)));
    if (json()) {
      return print(report);
    }
    printWithHeaders(QuoteTables.lines(read));
    int status =
        print(new Report(JsonNodeFactory.instance.objectNode(), List.of(), report.findings()));
    terminal().line("");
    printWithHeaders(QuoteTables.suppliers(read));
    terminal().line(read.headline().text());
    return status;
  }

  /** An earlier quote's list would be ordered with the new ones, so the folder must hold none. */
  private static Map<Path, Table> orderFiles(Path folder, Quote quote) {
    try (Stream<Path> present = Files.list(Files.createDirectories(folder))) {
      if (present.anyMatch(file -> file.getFileName().toString().matches("order-.*\\.csv"))) {
        throw new BadInputException(
            Text.of("cli.check:quote_command.holds_order_lists_already", folder));
      }
    } catch (IOException e) {
      throw new BadInputException(Text.of("cli.check:quote_command.cannot_used_folder", folder), e);
    }
    Map<Path, Table> files = new LinkedHashMap<>();
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Table order : QuoteTables.orders(quote)) {
      String name = QuoteTables.fileName(order);
      for (int n = 2; !taken.add(name); n++) {
        name = QuoteTables.fileName(order) + "-" + n;
      }
      files.put(folder.resolve(name + ".csv"), order);
    }
    return files;
  }

  private void printWithHeaders(Table table) {
    Table shown = new Table();
    shown.add(table.headers().toArray());
    table.rows().forEach(row -> shown.add(row.toArray()));
    terminal().print(shown);
    terminal().line("");
  }
}
