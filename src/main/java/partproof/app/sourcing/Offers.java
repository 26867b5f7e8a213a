package partproof.app.sourcing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import partproof.app.Storage;
import partproof.app.part.Parts;
import partproof.app.part.UnknownPartException;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.part.Part;
import partproof.sourcing.Cost;
import partproof.sourcing.Offer;
import partproof.sourcing.OfferImport;
import partproof.sourcing.OfferText;
import partproof.sourcing.PriceList;
import partproof.sourcing.RemovedOffer;
import partproof.sourcing.SavedOffer;
import partproof.sourcing.compare.Comparison;
import partproof.sourcing.compare.Costs;
import partproof.store.sourcing.CodeStore;
import partproof.store.sourcing.OfferStore;
import partproof.text.Text;

/** What suppliers ask. An offer is for a part number, whatever its revision. */
public final class Offers {
  private final Storage storage;

  public Offers(Storage storage) {
    this.storage = storage;
  }

  public List<SavedOffer> of(String mpn) {
    return storage.existing().map(open -> new OfferStore(open).of(mpn)).orElse(List.of());
  }

  /** The lowest cost in each currency; empty if the part has no offer. */
  public List<Cost> cheapest(String mpn, long quantity) {
    return Cost.cheapest(of(mpn).stream().map(SavedOffer::offer).toList(), quantity);
  }

  /** The parts side by side, with the cost of a quantity, as typed, unless that is blank. */
  public Comparison compare(List<Part> parts, String quantity) {
    Comparison comparison = Comparison.of(parts, SubstituteRules::judge);
    if (quantity.isBlank()) {
      return comparison;
    }
    long wanted = OfferText.quantity(quantity);
    return comparison.with(
        new Costs(
            wanted,
            parts.stream()
                .map(part -> new Costs.OfPart(part, cheapest(part.mpn(), wanted)))
                .toList()));
  }

  public void add(String mpn, Offer offer, String user) {
    new OfferStore(storage.database()).put(mpn, offer, Long.MAX_VALUE, user);
  }

  /**
   * Replaces no offer that came after the {@link SavedOffer#version} that the person saw, and none
   * at all if that is empty.
   */
  public SavedOffer add(String mpn, Offer offer, String version, String user) {
    if (!version.matches("\\d{0,18}")) {
      throw new BadInputException(Text.of("app.sourcing:offers.version_must_number_came"));
    }
    return new OfferStore(storage.database())
        .put(mpn, offer, version.isEmpty() ? 0 : Long.parseLong(version), user);
  }

  /** By its number, as typed. It can be restored. */
  public SavedOffer remove(String mpn, String id, String user) {
    return new OfferStore(storage.database()).remove(mpn, id, user);
  }

  public List<RemovedOffer> removed(String mpn) {
    return storage.existing().map(open -> new OfferStore(open).removed(mpn)).orElse(List.of());
  }

  /** By the number that it had. */
  public SavedOffer restore(String mpn, String id) {
    return new OfferStore(storage.database()).restore(mpn, id);
  }

  /** A warning for each of these offers' order codes that means another part too. */
  public List<String> sharedCodes(List<SavedOffer> offers) {
    return offers.stream()
        .map(saved -> saved.offer().orderCode())
        .filter(code -> !code.isEmpty())
        .distinct()
        .flatMap(
            code ->
                Offer.sharedCode(code, new CodeStore(storage.database()).numbers(code)).stream())
        .toList();
  }

  /** Stores nothing. */
  public OfferImport preview(InputFile file, PriceList.Options options) {
    PriceList list = read(file, options);
    return new OfferStore(storage.database()).preview(list, options.replace());
  }

  /** Stores a whole price list, or nothing of it. */
  public OfferImport addAll(InputFile file, PriceList.Options options, String user) {
    PriceList list = read(file, options);
    return new OfferStore(storage.database()).put(list, options.replace(), user);
  }

  private PriceList read(InputFile file, PriceList.Options options) {
    Map<String, Optional<String>> numbers = new HashMap<>();
    return PriceList.read(
        file, options, name -> numbers.computeIfAbsent(name, unused -> number(name, options)));
  }

  private Optional<String> number(String name, PriceList.Options options) {
    Parts parts = new Parts(storage);
    if (options.skipUnknown()) {
      return parts.lookUp(name).map(found -> found.chosen().mpn());
    }
    try {
      return Optional.of(parts.find(name).chosen().mpn());
    } catch (UnknownPartException e) {
      throw new BadInputException(
          Text.of("app.sourcing:offers.leave_such_rows_out", e.getMessage()), e);
    }
  }
}
