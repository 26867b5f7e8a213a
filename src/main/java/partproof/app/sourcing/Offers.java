package partproof.app.sourcing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import partproof.app.Storage;
import partproof.app.part.Parts;
import partproof.app.part.UnknownPartException;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.part.Part;
import partproof.report.Report;
import partproof.report.Waiver;
import partproof.sourcing.Article;
import partproof.sourcing.Costing;
import partproof.sourcing.Offer;
import partproof.sourcing.OfferImport;
import partproof.sourcing.OfferText;
import partproof.sourcing.PriceList;
import partproof.sourcing.RemovedOffer;
import partproof.sourcing.SavedOffer;
import partproof.sourcing.bom.BomCheck;
import partproof.sourcing.compare.Comparison;
import partproof.sourcing.compare.Costs;
import partproof.sourcing.quote.Batch;
import partproof.sourcing.quote.Quoting;
import partproof.store.Names;
import partproof.store.sourcing.CodeStore;
import partproof.store.sourcing.OfferStore;
import partproof.text.Text;

/**
 * What suppliers ask. An offer is for an orderable number, whatever its revision, and needs no
 * datasheet.
 */
public final class Offers {
  private final Storage storage;

  public Offers(Storage storage) {
    this.storage = storage;
  }

  public Rates rates() {
    return new Rates(storage);
  }

  /**
   * What a part number, variant, alias or order code stands for. Any other text stands for itself.
   */
  public Article article(String name) {
    Parts parts = new Parts(storage);
    return parts
        .lookUp(name)
        .map(found -> Article.of(found.chosen()))
        .orElseGet(
            () -> {
              // The catalogue refuses these in its own words: no name, an unknown revision, or a
              // code of several parts.
              boolean refused =
                  name.isBlank()
                      || name.contains("@")
                      || parts.namedBy(List.of(name)).getOrDefault(name, List.of()).size() > 1;
              return refused
                  ? Article.of(parts.find(name).chosen())
                  : new Article(Names.tidy(name), null);
            });
  }

  /** As {@link #article}, but a number without a datasheet must have had an offer. */
  public Article known(String name) {
    Article article = article(name);
    return article.mpn() == null
            && of(article.number()).isEmpty()
            && removed(article.number()).isEmpty()
        ? Article.of(new Parts(storage).find(name).chosen())
        : article;
  }

  /** For a part's own number, with those of its variants. */
  public List<SavedOffer> of(String mpn) {
    return storage.existing().map(open -> new OfferStore(open).of(mpn)).orElse(List.of());
  }

  /** Those that sell exactly this part: another variant's price is not its price. */
  public List<Offer> forPart(Part part) {
    List<String> numbers = Article.numbersOf(part);
    return numbers.stream()
        .flatMap(number -> of(number).stream().filter(saved -> Names.same(saved.number(), number)))
        .map(SavedOffer::offer)
        .toList();
  }

  /** What a quantity of each part costs. {@code currency} is as typed, and may be blank. */
  public Costs costs(List<Part> parts, long quantity, String currency) {
    List<List<Offer>> offers = parts.stream().map(this::forPart).toList();
    return Costs.of(parts, offers, quantity, Costing.of(rates().all(), currency, offers));
  }

  /** Stores nothing. {@code currency} is as typed, and may be blank. */
  public Report quote(BomCheck check, Batch batch, String currency) {
    return new Quoting(check, batch, new StoredOfferBook(storage, check), rates().all(), currency)
        .report(Waiver.today());
  }

  /** The parts side by side, with the cost of a quantity, as typed, unless that is blank. */
  public Comparison compare(List<Part> parts, String quantity, String currency) {
    Comparison comparison = Comparison.of(parts, SubstituteRules::judge);
    return quantity.isBlank()
        ? comparison
        : comparison.with(costs(parts, OfferText.quantity("quantity", quantity), currency));
  }

  public void add(String mpn, Offer offer, String user) {
    new OfferStore(storage.database()).put(article(mpn), offer, Long.MAX_VALUE, user);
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
        .put(article(mpn), offer, version.isEmpty() ? 0 : Long.parseLong(version), user);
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
    Map<String, Article> articles = new HashMap<>();
    PriceList list = read(file, options, articles);
    return new OfferStore(storage.database())
        .preview(list, number -> Objects.requireNonNull(articles.get(number)), options.replace());
  }

  /** Stores a whole price list, or nothing of it. */
  public OfferImport addAll(InputFile file, PriceList.Options options, String user) {
    Map<String, Article> articles = new HashMap<>();
    PriceList list = read(file, options, articles);
    return new OfferStore(storage.database())
        .put(list, number -> Objects.requireNonNull(articles.get(number)), options.replace(), user);
  }

  /** Notes in {@code articles} what each line's number stands for. */
  private PriceList read(InputFile file, PriceList.Options options, Map<String, Article> articles) {
    Map<String, Optional<Article>> named = new HashMap<>();
    PriceList list =
        PriceList.read(
            file,
            options,
            name ->
                named.computeIfAbsent(name, unused -> listed(name, options)).map(Article::number));
    named.values().stream()
        .flatMap(Optional::stream)
        .forEach(article -> articles.put(article.number(), article));
    return list;
  }

  private Optional<Article> listed(String name, PriceList.Options options) {
    if (options.skipUnknown()) {
      return new Parts(storage).lookUp(name).map(found -> Article.of(found.chosen()));
    }
    try {
      return Optional.of(article(name));
    } catch (UnknownPartException e) {
      throw new BadInputException(
          Text.of("app.sourcing:offers.leave_such_rows_out", e.getMessage()), e);
    }
  }
}
