package partproof.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;
import partproof.app.Parts;
import partproof.part.Datasheet;
import partproof.part.Part;
import partproof.part.PartJson;
import partproof.part.Revisions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "parts",
    description = "List the parts in the catalogue.",
    footer = "%nExample:%n  partproof parts 4020")
final class PartsCommand extends Subcommand {
  @Parameters(
      paramLabel = "QUERY",
      description = "Words that a part's number, vendor or kind must hold.")
  private List<String> words = List.of();

  @Option(names = "--limit", paramLabel = "N", description = "List at most N parts. Default: 1000.")
  private int limit = 1000;

  @Option(names = "--offset", paramLabel = "N", description = "Skip the first N parts.")
  private int offset;

  @Override
  public Integer call() {
    Parts.Page page = app().parts().list(String.join(" ", words), offset, limit);
    if (json()) {
      ObjectNode json = JsonNodeFactory.instance.objectNode();
      json.putArray("items").addAll(page.items().stream().map(PartJson::summary).toList());
      terminal().json(json.put("total", page.total()));
    } else if (page.total() == 0) {
      terminal().line("No part matches.");
    } else {
      print(page);
    }
    return Exit.OK;
  }

  private void print(Parts.Page page) {
    Table table = new Table();
    table.row("PART", "REVISIONS", "ORDER", "FINDINGS", "VENDOR");
    for (Revisions item : page.items()) {
      Datasheet sheet = item.chosen().sheet();
      table.row(
          item.chosen().mpn(),
          item.all().stream().map(Part::revision).collect(Collectors.joining(", ")),
          sheet.parameter("protocol.color_order").stream()
              .flatMap(order -> order.readings().stream())
              .map(reading -> reading.describe(""))
              .collect(Collectors.joining(" or ")),
          String.valueOf(sheet.findings().size()),
          sheet.value("vendor").orElse(""));
    }
    if (page.items().size() < page.total()) {
      table.row(page.items().size() + " of " + page.total() + " parts; see --limit and --offset");
    }
    table.print(terminal());
  }
}
