package partproof.cli;

import java.nio.file.Path;
import java.util.List;
import partproof.app.Partproof;
import partproof.input.InputFile;
import partproof.sourcing.BuyingJson;
import partproof.sourcing.OfferTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "import-offers",
    description = "Store a price list, whole or not at all.",
    footer = "%nExample:%n  partproof import-offers quotes.xlsx")
final class ImportOffersCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A workbook or CSV with Part, Supplier and Price.")
  private Path file;

  @Override
  public Integer call() {
    List<OfferTable.Line> lines = app().offers().addAll(InputFile.read(file), Partproof.osUser());
    if (json()) {
      terminal().json(BuyingJson.imported(lines));
    } else {
      Table table = new Table();
      table.row("Stored for", "Supplier", "Order code", "Currency", "Prices");
      lines.forEach(
          line ->
              table.row(
                  line.mpn(),
                  line.offer().supplier(),
                  line.offer().orderCode(),
                  line.offer().currency(),
                  line.offer().describePrices()));
      table.print(terminal());
    }
    return Exit.OK;
  }
}
