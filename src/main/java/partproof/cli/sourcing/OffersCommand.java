package partproof.cli.sourcing;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.cli.Exit;
import partproof.cli.Subcommand;
import partproof.input.BadInputException;
import partproof.render.Table;
import partproof.sourcing.Article;
import partproof.sourcing.BuyingJson;
import partproof.sourcing.Cost;
import partproof.sourcing.Offer;
import partproof.sourcing.OfferText;
import partproof.sourcing.RemovedOffer;
import partproof.sourcing.SavedOffer;
import partproof.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "offers")
public final class OffersCommand extends Subcommand {
  @Parameters(paramLabel = "PART")
  private String part;

  @Option(names = "--quantity", paramLabel = "N")
  private @Nullable String quantity;

  @Option(names = "--supplier", paramLabel = "NAME")
  private String supplier = "";

  @Option(names = "--code", paramLabel = "CODE")
  private String code = "";

  @Option(names = "--currency", paramLabel = "CODE")
  private String currency = "";

  @Option(names = "--prices", paramLabel = "BREAKS")
  private String prices = "";

  @Option(names = "--moq", paramLabel = "N")
  private String moq = "";

  @Option(names = "--multiple", paramLabel = "N")
  private String multiple = "";

  @Option(names = "--lead", paramLabel = "TIME")
  private String lead = "";

  @Option(names = "--remove", paramLabel = "ID")
  private @Nullable String remove;

  @Option(names = "--restore", paramLabel = "ID")
  private @Nullable String restore;

  @Override
  public Integer call() {

    Long wanted = quantity == null ? null : Long.valueOf(OfferText.quantity(quantity));
    Map<String, String> typed =
        Map.of(
            "supplier",
            supplier,
            "code",
            code,
            "currency",
            currency,
            "prices",
            prices,
            "moq",
            moq,
            "multiple",
            multiple,
            "lead",
            lead);
    boolean adding = typed.values().stream().anyMatch(text -> !text.isEmpty());
    Article article = adding ? app().offers().article(part) : app().offers().known(part);
    String mpn = article.number();
    if ((adding && (remove != null || restore != null)) || (remove != null && restore != null)) {
      throw new BadInputException(Text.of("cli.sourcing:offers_command.add_remove_restore_offer"));
    } else if (adding) {
      app()
          .offers()
          .add(mpn, OfferText.offer(name -> typed.getOrDefault(name, "")), Partproof.osUser());
    } else if (remove != null) {
      app().offers().remove(mpn, remove, Partproof.osUser());
    } else if (restore != null) {
      app().offers().restore(mpn, restore);
    }
    List<SavedOffer> offers = app().offers().of(mpn);
    List<RemovedOffer> removed = app().offers().removed(mpn);
    List<String> warnings = app().offers().sharedCodes(offers);
    if (json()) {
      terminal().json(BuyingJson.offers(mpn, offers, wanted, removed, warnings));
    } else {
      list(offers, wanted);
      removed.forEach(
          gone ->
              terminal()
                  .line(
                      Text.of(
                          "cli.sourcing:offers_command.removed_undo_restore",
                          gone.describe(),
                          gone.saved().id())));
      warnings.forEach(terminal()::line);
      if (article.mpn() == null) {
        terminal().line(Text.of("cli.sourcing:offers_command.no_datasheet_offers_kept", mpn));
      }
    }
    return Exit.OK;
  }

  private void list(List<SavedOffer> offers, @Nullable Long wanted) {
    Table table = new Table();
    table.add(
        Text.of("cli.sourcing:offers_command.id"),
        Text.of("cli.sourcing:offers_command.number"),
        Text.of("cli.sourcing:offers_command.supplier"),
        Text.of("cli.sourcing:offers_command.order_code"),
        Text.of("cli.sourcing:offers_command.prices"),
        Text.of("cli.sourcing:offers_command.moq"),
        Text.of("cli.sourcing:offers_command.lead_time"),
        wanted == null ? "" : Text.of("cli.sourcing:offers_command.cost", wanted));
    for (SavedOffer saved : offers) {
      Offer offer = saved.offer();
      table.add(
          String.valueOf(saved.id()),
          saved.number(),
          offer.supplier(),
          offer.orderCode(),
          offer.describePrices() + " " + offer.currency(),
          offer.describeMinimum(),
          offer.describeLeadTime(),
          wanted == null ? "" : Cost.of(offer, wanted).advice());
    }
    terminal().print(table);
  }
}
