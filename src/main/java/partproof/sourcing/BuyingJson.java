package partproof.sourcing;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.json.Json;
import partproof.text.Message;

/** Aliases and offers as JSON. */
public final class BuyingJson {
  record AliasList(String mpn, List<AliasItem> aliases) {}

  record AliasItem(String code, String by, Instant at) {}

  record OfferList(String mpn, List<OfferItem> offers, @JsonUnwrapped Notes notes) {}

  /** {@code version} is what the API needs back to replace the offer. */
  record OfferItem(
      long id,
      String number,
      @JsonUnwrapped Terms terms,
      String by,
      Instant at,
      @Nullable Quote cost,
      @Nullable String version) {}

  record Terms(
      String supplier,
      String code,
      String currency,
      long moq,
      long multiple,
      @Nullable Integer leadDays,
      List<PriceBreak> prices) {}

  record PriceBreak(long from, BigDecimal price) {}

  /** A {@link Cost}. */
  public record Quote(
      String supplier, String currency, long ordered, BigDecimal unitPrice, BigDecimal total) {
    public static Quote of(Cost cost) {
      Offer offer = cost.offer();
      return new Quote(
          offer.supplier(), offer.currency(), cost.ordered(), cost.unitPrice(), cost.total());
    }
  }

  record Notes(List<RemovedItem> removed, List<String> warnings) {}

  record RemovedItem(long id, String by, Instant at, @JsonUnwrapped Terms terms) {}

  record Imported(
      boolean stored,
      JsonNode columns,
      List<String> ignored,
      List<String> warnings,
      List<ImportedOffer> offers) {}

  record ImportedOffer(
      String mpn, OfferImport.Action action, @JsonUnwrapped Terms terms, List<Message> changes) {}

  record RateList(List<RateItem> rates) {}

  record RateItem(
      long id, @JsonUnwrapped ExchangeRate rate, boolean inUse, String by, Instant at) {}

  private BuyingJson() {}

  public static ObjectNode rates(ExchangeRates rates) {
    return Json.tree(new RateList(rates.all().stream().map(saved -> item(saved, rates)).toList()));
  }

  public static ObjectNode rate(ExchangeRate.Saved saved, ExchangeRates among) {
    return Json.tree(item(saved, among));
  }

  public static ObjectNode aliases(String mpn, List<Alias> aliases) {
    return Json.tree(new AliasList(mpn, aliases.stream().map(BuyingJson::item).toList()));
  }

  public static ObjectNode alias(Alias alias) {
    return Json.tree(item(alias));
  }

  /** With the cost of each, if a quantity is given. */
  public static ObjectNode offers(
      String mpn,
      List<SavedOffer> offers,
      @Nullable Long quantity,
      List<RemovedOffer> removed,
      List<String> warnings) {
    return Json.tree(
        new OfferList(
            mpn,
            offers.stream().map(saved -> item(saved, quantity, null)).toList(),
            notesOf(removed, warnings)));
  }

  /** With its version. */
  public static ObjectNode offer(SavedOffer saved, @Nullable Long quantity) {
    return Json.tree(item(saved, quantity, String.valueOf(SavedOffer.version(List.of(saved)))));
  }

  /** The offers that can be restored, and the warnings of shared order codes. */
  public static ObjectNode notes(List<RemovedOffer> removed, List<String> warnings) {
    return Json.tree(notesOf(removed, warnings));
  }

  public static ObjectNode imported(OfferImport result, boolean stored) {
    return Json.tree(
        new Imported(
            stored,
            result.list().columns().json(),
            result.notRead(),
            result.warnings(),
            result.changes().stream()
                .map(
                    it ->
                        new ImportedOffer(
                            it.mpn(), it.action(), terms(it.after()), it.differences()))
                .toList()));
  }

  private static RateItem item(ExchangeRate.Saved saved, ExchangeRates among) {
    return new RateItem(
        saved.id(), saved.rate(), among.isInUse(saved), saved.stamp().who(), saved.stamp().when());
  }

  private static AliasItem item(Alias alias) {
    return new AliasItem(alias.code(), alias.stamp().who(), alias.stamp().when());
  }

  private static OfferItem item(
      SavedOffer saved, @Nullable Long quantity, @Nullable String version) {
    return new OfferItem(
        saved.id(),
        saved.number(),
        terms(saved.offer()),
        saved.stamp().who(),
        saved.stamp().when(),
        quantity == null ? null : Quote.of(Cost.of(saved.offer(), quantity)),
        version);
  }

  private static Notes notesOf(List<RemovedOffer> removed, List<String> warnings) {
    return new Notes(
        removed.stream()
            .map(
                it ->
                    new RemovedItem(
                        it.saved().id(),
                        it.removal().who(),
                        it.removal().when(),
                        terms(it.saved().offer())))
            .toList(),
        warnings);
  }

  private static Terms terms(Offer offer) {
    return new Terms(
        offer.supplier(),
        offer.orderCode(),
        offer.currency(),
        offer.minimumOrder(),
        offer.multiple(),
        offer.leadDays(),
        offer.prices().entrySet().stream()
            .map(it -> new PriceBreak(it.getKey(), it.getValue()))
            .toList());
  }
}
