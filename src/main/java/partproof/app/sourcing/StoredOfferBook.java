package partproof.app.sourcing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import partproof.app.Storage;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.sourcing.Article;
import partproof.sourcing.SavedOffer;
import partproof.sourcing.bom.BomCheck;
import partproof.sourcing.bom.Match;
import partproof.sourcing.quote.OfferBook;
import partproof.store.Names;
import partproof.store.sourcing.OfferStore;

/** The offers that one BOM may need, fetched together. */
final class StoredOfferBook implements OfferBook {
  private final Map<String, List<SavedOffer>> byNumber = new HashMap<>();
  private final Map<String, List<SavedOffer>> byCode = new HashMap<>();

  StoredOfferBook(Storage storage, BomCheck check) {
    storage.existing().map(OfferStore::new).ifPresent(store -> fetch(store, check));
  }

  private void fetch(OfferStore store, BomCheck check) {
    List<String> texts =
        check.bom().lines().stream().flatMap(line -> line.texts().stream()).toList();
    byCode.putAll(store.byCode(texts));
    // The check lists a family once, whichever of its variants the lines name.
    Stream<Part> parts =
        Stream.concat(
            check.parts().stream(),
            check.matches().stream()
                .map(Match::part)
                .filter(Objects::nonNull)
                .map(Revisions::chosen));
    byNumber.putAll(
        store.byNumber(
            Stream.of(
                    texts.stream(),
                    byCode.values().stream().flatMap(List::stream).map(SavedOffer::number),
                    parts.flatMap(
                        part ->
                            Stream.concat(Stream.of(part.mpn()), Article.numbersOf(part).stream())))
                .flatMap(some -> some)
                .toList()));
  }

  @Override
  public List<SavedOffer> forNumber(String number) {
    return byNumber.getOrDefault(Names.key(number), List.of());
  }

  @Override
  public List<SavedOffer> withCode(String code) {
    return byCode.getOrDefault(Names.key(code), List.of());
  }

  @Override
  public boolean same(String one, String other) {
    return one.equals(other) || Names.same(one, other);
  }
}
