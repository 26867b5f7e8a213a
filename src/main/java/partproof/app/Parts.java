package partproof.app;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import partproof.datasheet.SheetReader;
import partproof.export.Table;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.part.Datasheet;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.part.Source;
import partproof.search.Found;
import partproof.search.Search;
import partproof.search.SearchTables;
import partproof.search.Shortlist;
import partproof.store.CodeStore;
import partproof.store.Names;
import partproof.store.Newest;
import partproof.store.PartRecord;

/** Looking parts up. */
public final class Parts {
  private static final int MAX_EXPORTED = 5000;

  private final Storage storage;

  /** Some of the parts that match, each at its default revision, and how many match in all. */
  public record Page(List<Revisions> items, long total) {}

  Parts(Storage storage) {
    this.storage = storage;
  }

  /**
   * A part number, alias or order code in any letter case, or {@code NUMBER@REVISION}. Never reads
   * a path, so it is safe for text from a request.
   *
   * @throws UnknownPartException with the nearest parts
   */
  public Revisions find(String reference) {
    int at = reference.indexOf('@');
    String number = at < 0 ? reference : reference.substring(0, at);
    if (Names.key(number).isEmpty()) {
      throw new BadInputException("no part number was given");
    }
    List<Part> all = revisions(number);
    if (all.isEmpty()) {
      List<String> meant = meantBy(number);
      if (!meant.isEmpty()) {
        throw new UnknownPartException(
            number + " could be " + String.join(" or ", meant) + "; name the part by its number",
            meant);
      }
      List<String> nearest = Nearest.to(number, numbers());
      String hint =
          nearest.isEmpty()
              ? "import its datasheet first"
              : "did you mean " + String.join(" or ", nearest) + "?";
      throw new UnknownPartException("unknown part " + number + "; " + hint, nearest);
    }
    return at < 0 ? choose(Newest.of(all), all) : labelled(reference.substring(at + 1), all);
  }

  /** As {@link #find}, but empty unless the text means exactly one part. */
  public Optional<Revisions> lookUp(String text) {
    int at = text.indexOf('@');
    String number = at < 0 ? text : text.substring(0, at);
    List<Part> all = Names.key(number).isEmpty() ? List.of() : revisions(number);
    if (all.isEmpty()) {
      return Optional.empty();
    }
    return at < 0
        ? Optional.of(choose(Newest.of(all), all))
        : Names.labelled(text.substring(at + 1), all).map(chosen -> choose(chosen, all));
  }

  /** For the command line: as {@link #find}, or the path of a datasheet or part record. */
  public Revisions findOrRead(String referenceOrPath) {
    boolean looksLikePath =
        referenceOrPath.matches("(?i)\\.{0,2}/.*|[^@]*\\.(ya?ml|txt|md|pdf|xlsx?|docx?)");
    if (looksLikePath || new File(referenceOrPath).isFile()) {
      return new Revisions(read(InputFile.read(Path.of(referenceOrPath))), List.of());
    }
    return find(referenceOrPath);
  }

  /** In order of number. Each word of the query must be in a part's number, vendor or kind. */
  public Page list(String query, int offset, int limit) {
    Found<Revisions> found = search(Search.words(query), offset, limit);
    return new Page(found.items(), found.total());
  }

  /** One stretch of the parts that a search finds, each judged at its default revision. */
  public Found<Revisions> search(Search search, int offset, int limit) {
    if (offset < 0 || limit < 1) {
      throw new BadInputException("the offset must be 0 or more, and the limit 1 or more");
    }
    Found<String> found = storage.index().find(search, offset, limit);
    Map<String, Revisions> stored = byOwnNumber(found.items());
    return found.map(number -> stored.computeIfAbsent(number, this::newest));
  }

  /** All that a search finds, as tables to export. */
  public List<Table> tables(Search search) {
    Found<String> found = storage.index().find(search, 0, MAX_EXPORTED);
    if (found.total() > MAX_EXPORTED) {
      throw new BadInputException(
          "%d parts match, and an export holds at most %d; narrow the search"
              .formatted(found.total(), MAX_EXPORTED));
    }
    return SearchTables.of(search, found.map(number -> newest(number).chosen()));
  }

  /** At most {@code limit} other parts to judge as substitutes, the most promising first. */
  public List<Part> shortlist(Part part, int limit) {
    return Shortlist.of(storage.index(), part, limit + 1).stream()
        .filter(number -> !Names.same(number, part.mpn()))
        .limit(limit)
        .map(number -> newest(number).chosen())
        .toList();
  }

  /** Every part number, in order. */
  public List<String> numbers() {
    return storage.index().numbers();
  }

  /** The revision as a YAML part record. */
  public String export(Part part) {
    return PartRecord.write(part);
  }

  /** A sheet or a record, by itself. A sheet without a part number goes by its file's name. */
  public static Part read(InputFile file) {
    if (PartRecord.isRecord(file)) {
      return PartRecord.read(file);
    }
    Datasheet sheet = SheetReader.read(file);
    return new Part(
        sheet.value("mpn").orElse(file.name()),
        Names.label(sheet, List.of()),
        new Source(file.name(), file.sha256()),
        sheet);
  }

  /** What a sheet or a record says, without the time that its checksum takes. */
  public static Datasheet sheet(InputFile file) {
    return PartRecord.isRecord(file) ? PartRecord.read(file).sheet() : SheetReader.read(file);
  }

  /** Those of the texts that are parts' own numbers, in one query. */
  Map<String, Revisions> byOwnNumber(List<String> texts) {
    List<List<Part>> all = storage.catalogue().revisions(texts);
    Map<String, Revisions> found = new HashMap<>();
    for (int i = 0; i < texts.size(); i++) {
      if (!all.get(i).isEmpty()) {
        found.put(texts.get(i), choose(Newest.of(all.get(i)), all.get(i)));
      }
    }
    return found;
  }

  /**
   * As {@link #lookUp} for many texts, in few queries. A code that means several parts gives them
   * all.
   */
  Map<String, List<Revisions>> namedBy(List<String> texts) {
    Map<String, Set<String>> coded =
        storage.existing().map(open -> new CodeStore(open).numbers(texts)).orElse(Map.of());
    Map<String, Revisions> own =
        byOwnNumber(
            Stream.concat(texts.stream(), coded.values().stream().flatMap(Set::stream))
                .distinct()
                .toList());
    Map<String, List<Revisions>> named = new HashMap<>();
    for (String text : texts) {
      if (own.containsKey(text)) {
        named.put(text, List.of(own.get(text)));
      } else if (text.contains("@")) {
        lookUp(text).ifPresent(part -> named.put(text, List.of(part)));
      } else if (!coded.isEmpty()) {
        Stream<String> meant = coded.getOrDefault(Names.key(text), Set.of()).stream();
        named.put(text, meant.map(own::get).toList());
      }
    }
    return named;
  }

  private Revisions newest(String number) {
    List<Part> all = storage.catalogue().revisions(number);
    return choose(Newest.of(all), all);
  }

  /** A part's own number outranks an alias. */
  private List<Part> revisions(String name) {
    List<Part> own = storage.catalogue().revisions(name);
    List<String> meant = own.isEmpty() ? meantBy(name) : List.of();
    return meant.size() == 1 ? storage.catalogue().revisions(meant.get(0)) : own;
  }

  private List<String> meantBy(String code) {
    return storage.existing().map(open -> new CodeStore(open).numbers(code)).orElse(List.of());
  }

  private static Revisions labelled(String label, List<Part> all) {
    Optional<Part> chosen = Names.labelled(label, all);
    if (chosen.isEmpty()) {
      List<String> known = all.stream().map(Part::reference).toList();
      throw new UnknownPartException(
          all.get(0).mpn() + " has no revision '" + label + "'; it has " + String.join(", ", known),
          known);
    }
    return choose(chosen.get(), all);
  }

  private static Revisions choose(Part chosen, List<Part> all) {
    return new Revisions(
        chosen, all.stream().filter(part -> !part.revision().equals(chosen.revision())).toList());
  }
}
