package partproof.cli.sourcing;

import java.nio.file.Path;
import partproof.app.Partproof;
import partproof.cli.EncodingOption;
import partproof.cli.Exit;
import partproof.cli.MapOption;
import partproof.cli.Subcommand;
import partproof.input.InputFile;
import partproof.render.Table;
import partproof.sourcing.BuyingJson;
import partproof.sourcing.Offer;
import partproof.sourcing.OfferImport;
import partproof.sourcing.PriceList;
import partproof.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import-offers")
public final class ImportOffersCommand extends Subcommand {
  @Parameters(paramLabel = "FILE")
  private Path file;

  @Option(names = "--preview")
  boolean preview;

  @Option(names = "--supplier", paramLabel = "NAME")
  private String supplier = "";

  @Option(names = "--currency", paramLabel = "CODE")
  private String currency = "";

  @Option(names = "--replace")
  boolean replace;

  @Option(names = "--skip-unknown")
  boolean skipUnknown;

  @Mixin MapOption columns = new MapOption();

  @Mixin private final EncodingOption encoding = new EncodingOption();

  @Override
  public Integer call() {
    InputFile input = encoding.read(file);
    PriceList.Options options =
        new PriceList.Options(columns.map(), supplier, currency, replace, skipUnknown);
    OfferImport result =
        preview
            ? app().offers().preview(input, options)
            : app().offers().addAll(input, options, Partproof.osUser());
    if (json()) {
      terminal().json(BuyingJson.imported(result, !preview));
    } else {
      print(result);
    }
    return Exit.OK;
  }

  private void print(OfferImport result) {
    MapOption.print(result.list().columns(), terminal());
    terminal().line("");
    Table table = new Table();
    table.add(
        Text.of("cli.sourcing:import_offers_command.part"),
        Text.of("cli.sourcing:import_offers_command.supplier"),
        Text.of("cli.sourcing:import_offers_command.order_code"),
        Text.of("cli.sourcing:import_offers_command.price_one"),
        Text.of("cli.sourcing:import_offers_command.moq"),
        Text.of("cli.sourcing:import_offers_command.lead_time"),
        Text.of("cli.sourcing:import_offers_command.change"));
    for (OfferImport.Change change : result.changes()) {
      Offer offer = change.after();
      table.add(
          change.mpn(),
          offer.supplier(),
          offer.orderCode(),
          offer.describePrices() + " " + offer.currency(),
          offer.describeMinimum(),
          offer.describeLeadTime(),
          change.describe());
    }
    terminal().print(table);
    result
        .notRead()
        .forEach(
            what -> terminal().line(Text.of("cli.sourcing:import_offers_command.not_read", what)));
    result.warnings().forEach(terminal()::line);
    terminal()
        .line(
            preview
                ? Text.of("cli.sourcing:import_offers_command.preview", result.summary())
                : Text.of("cli.sourcing:import_offers_command.stored", result.summary()));
  }
}
