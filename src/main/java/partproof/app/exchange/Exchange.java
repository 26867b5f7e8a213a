package partproof.app.exchange;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.app.Storage;
import partproof.app.part.Parts;
import partproof.exchange.Exported;
import partproof.exchange.InvenTreeFiles;
import partproof.exchange.InvenTreeIds;
import partproof.exchange.KicadLibrary;
import partproof.exchange.KicadPart;
import partproof.exchange.KicadSymbols;
import partproof.exchange.Orderable;
import partproof.exchange.PartDbFile;
import partproof.exchange.Tool;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.part.Part;
import partproof.search.Entry;
import partproof.search.Found;
import partproof.search.Search;
import partproof.search.SearchIndex;
import partproof.store.Names;
import partproof.store.part.StoredCatalogue;
import partproof.text.Text;

/** Parts for KiCad, Part-DB and InvenTree, each at its default revision. Thread-safe. */
public final class Exchange {
  /** Parts are read so many at a time, so that a catalogue is never in memory whole. */
  private static final int BATCH = 200;

  private final Storage storage;
  private Map<String, Listed> listed = Map.of();
  private @Nullable SearchIndex listedFrom;
  private KicadLibrary library = new KicadLibrary(List.of());

  /** What KiCad is told of a stored part, for as long as its change mark stays. */
  private record Listed(long mark, List<KicadPart> parts) {}

  public Exchange(Storage storage) {
    this.storage = storage;
  }

  /**
   * All that a search finds.
   *
   * @param ids InvenTree's exports of its parts and templates; may be empty
   * @param progress takes the count of parts, and what it returns is run after each
   */
  public Exported export(
      Tool tool, Search search, List<InputFile> ids, IntFunction<Runnable> progress) {
    if (tool != Tool.INVENTREE && !ids.isEmpty()) {
      throw new BadInputException(Text.of("app.exchange:exchange.only_inventree_takes_ids"));
    }
    InvenTreeIds known = new InvenTreeIds(ids);
    Found<Entry> found = storage.index().find(search, 0, tool.mostParts());
    if (found.total() == 0) {
      throw new BadInputException(Text.of("app.exchange:exchange.no_part_matches_so"));
    }
    if (found.total() > tool.mostParts()) {
      throw new BadInputException(
          Text.of("app.part:parts.parts_match_export_holds", found.total(), tool.mostParts()));
    }
    Stream<Part> parts = orderable(found.items(), progress.apply(found.items().size()));
    return switch (tool) {
      case KICAD -> KicadSymbols.write(parts);
      case PARTDB -> PartDbFile.write(parts);
      case INVENTREE -> InvenTreeFiles.write(parts, known);
    };
  }

  /** A library of one symbol. Throws {@link BadInputException} unless all its pins are known. */
  public byte[] symbol(Part part) {
    Exported library = KicadSymbols.write(Stream.of(part));
    if (library.parts() == 0) {
      throw new BadInputException(
          Text.of(
              "app.exchange:exchange.no_symbol", part.number(), library.leftOut().get(0).why()));
    }
    return library.content();
  }

  /** As the catalogue is now. Only the parts that changed since the last call are read. */
  public KicadLibrary kicad() {
    StoredCatalogue catalogue = new StoredCatalogue(storage.database());
    synchronized (this) {
      SearchIndex index = storage.index();
      if (!index.equals(listedFrom)) {
        // The marks come first, so that a part which changes meanwhile is read again.
        Map<String, Long> marks = catalogue.changeMarks();
        Map<String, Listed> now = new HashMap<>(listed);
        now.entrySet()
            .removeIf(each -> !Objects.equals(marks.get(each.getKey()), each.getValue().mark));
        List<String> changed =
            index.numbers().stream().filter(mpn -> !now.containsKey(mpn)).toList();
        batches(changed)
            .parallel()
            .flatMap(
                batch -> families(batch).values().stream().map(family -> listing(family, marks)))
            .toList()
            .forEach(each -> now.put(each.getKey(), each.getValue()));
        library =
            new KicadLibrary(
                index.numbers().stream()
                    .map(now::get)
                    .filter(Objects::nonNull)
                    .flatMap(each -> each.parts.stream())
                    .toList());
        listed = now;
        listedFrom = index;
      }
      return library;
    }
  }

  private static Map.Entry<String, Listed> listing(Part family, Map<String, Long> marks) {
    List<KicadPart> parts = Orderable.numbers(family).map(KicadPart::of).toList();
    return Map.entry(family.mpn(), new Listed(marks.getOrDefault(family.mpn(), 0L), parts));
  }

  /** A number that two sheets list is taken from its own sheet, else from the first. */
  private Stream<Part> orderable(List<Entry> entries, Runnable done) {
    Set<String> own =
        new HashSet<>(
            entries.stream()
                .filter(each -> each.variant().isEmpty())
                .map(each -> Names.key(each.mpn()))
                .toList());
    Set<String> seen = new HashSet<>();
    return batches(entries)
        .flatMap(
            batch -> {
              Map<String, Part> families =
                  families(batch.stream().map(Entry::mpn).distinct().toList());
              return batch.stream()
                  .peek(entry -> done.run())
                  .flatMap(entry -> numbers(entry, families));
            })
        .filter(part -> part.number().equals(part.mpn()) || !own.contains(Names.key(part.number())))
        .filter(part -> seen.add(Names.key(part.number())));
  }

  private static Stream<Part> numbers(Entry entry, Map<String, Part> families) {
    return Stream.ofNullable(families.get(entry.mpn()))
        .flatMap(
            family ->
                entry.variant().isEmpty()
                    ? Orderable.numbers(family)
                    : Stream.of(family.orderedAs(entry.variant())));
  }

  private Map<String, Part> families(List<String> numbers) {
    Map<String, Part> families = new HashMap<>();
    storage
        .existing()
        .ifPresent(open -> families.putAll(new StoredCatalogue(open).uneditedDefaults(numbers)));
    new Parts(storage)
        .byOwnNumber(numbers.stream().filter(mpn -> !families.containsKey(mpn)).toList())
        .forEach((mpn, found) -> families.put(mpn, found.chosen()));
    return families;
  }

  private static <T> Stream<List<T>> batches(List<T> all) {
    return IntStream.range(0, (all.size() + BATCH - 1) / BATCH)
        .mapToObj(i -> all.subList(i * BATCH, Math.min(all.size(), (i + 1) * BATCH)));
  }
}
