package partproof.app.part;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import partproof.app.Storage;
import partproof.datasheet.SheetReader;
import partproof.datasheet.layout.Document;
import partproof.datasheet.picture.PictureUse;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.part.Datasheet;
import partproof.part.Families;
import partproof.part.Key;
import partproof.part.PackagePins;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.part.Source;
import partproof.part.history.Lineage;
import partproof.part.passive.Passive;
import partproof.project.Sheet;
import partproof.render.Table;
import partproof.search.CategoryName;
import partproof.search.Entry;
import partproof.search.Found;
import partproof.search.Search;
import partproof.search.SearchTables;
import partproof.search.Shortlist;
import partproof.store.Names;
import partproof.store.part.PartRecord;
import partproof.store.sourcing.CodeStore;
import partproof.text.Message;
import partproof.text.Text;

/** Looking parts up. */
public final class Parts {
  private static final int MAX_EXPORTED = 5000;

  private final Storage storage;
  private final Map<String, List<String>> kept;

  /** Some of the parts that match, each at its default revision, and how many match in all. */
  public record Page(List<Revisions> items, long total) {}

  public Parts(Storage storage) {
    this(storage, Map.of());
  }

  private Parts(Storage storage, Map<String, List<String>> kept) {
    this.storage = storage;
    this.kept = kept;
  }

  /** The same catalogue, in which these parts' bare numbers mean a revision with these labels. */
  public Parts keeping(Map<String, List<String>> labels) {
    return new Parts(storage, labels);
  }

  /**
   * A part number, variant, alias or order code in any letter case, or {@code NUMBER@REVISION}.
   * Never reads a path, so it is safe for text from a request.
   *
   * @throws UnknownPartException with the nearest parts
   */
  public Revisions find(String reference) {
    int at = reference.indexOf('@');
    String number = at < 0 ? reference : reference.substring(0, at);
    if (Names.key(number).isEmpty()) {
      throw new BadInputException(Text.of("app.part:parts.no_part_number_given"));
    }
    Lineage all = lineage(number).orElse(null);
    if (all == null) {
      List<String> meant = meantBy(number);
      if (!meant.isEmpty()) {
        throw new UnknownPartException(
            Text.of("app.part:parts.could_name_part_number", number, Message.either(meant)), meant);
      }
      List<String> nearest = Nearest.to(number, numbers());
      String hint =
          nearest.isEmpty()
              ? Text.of("app.part:parts.import_datasheet_first")
              : Text.of("app.part:parts.did_you_mean", Message.either(nearest));
      throw new UnknownPartException(Text.of("app.part:parts.unknown_part", number, hint), nearest);
    }
    return (at < 0 ? bare(all) : labelled(reference.substring(at + 1), all)).orderedAs(number);
  }

  /** As {@link #find}, but empty unless the text means exactly one part. */
  public Optional<Revisions> lookUp(String text) {
    int at = text.indexOf('@');
    String number = at < 0 ? text : text.substring(0, at);
    Optional<Lineage> known = Names.key(number).isEmpty() ? Optional.empty() : lineage(number);
    Optional<Revisions> found =
        at < 0
            ? known.map(this::bare)
            : known.flatMap(all -> Names.labelled(text.substring(at + 1), all.all()).map(all::at));
    return found.map(part -> part.orderedAs(number));
  }

  /** Whether it is the number, a variant or an order code of any part, even of several. */
  public boolean knows(String number) {
    return !Names.key(number).isEmpty()
        && (storage.catalogue().lineage(number).isPresent() || !meantBy(number).isEmpty());
  }

  /** For the command line: as {@link #find}, or the path of a datasheet or part record. */
  public Revisions findOrRead(String referenceOrPath) {
    boolean looksLikePath =
        referenceOrPath.matches("(?i)\\.{0,2}/.*|[^@]*\\.(ya?ml|txt|md|pdf|xlsx?|docx?)");
    if (looksLikePath || new File(referenceOrPath).isFile()) {
      return new Revisions(read(InputFile.read(Path.of(referenceOrPath))), List.of());
    }
    return findOrDecode(referenceOrPath);
  }

  /** As {@link #find}, or else a passive as its number gives it, which is not stored. */
  public Revisions findOrDecode(String reference) {
    return Passive.part(reference)
        .filter(passive -> lookUp(reference).isEmpty())
        .map(passive -> new Revisions(passive, List.of()))
        .orElseGet(() -> find(reference));
  }

  /** In order of number. Each word of the query must be in a part's number, vendor or kind. */
  public Page list(String query, int offset, int limit) {
    Found<Revisions> found = search(Search.words(query), offset, limit);
    return new Page(found.items(), found.total());
  }

  /** One stretch of the parts that a search finds, each judged at its default revision. */
  public Found<Revisions> search(Search search, int offset, int limit) {
    if (offset < 0 || limit < 1) {
      throw new BadInputException(Text.of("app.part:parts.offset_must_more_limit"));
    }
    Found<Entry> found = storage.index().find(search, offset, limit);
    return found.map(resolver(found.items()));
  }

  /** The categories that have parts, with how many. */
  public Map<CategoryName, Integer> categories() {
    return storage.index().categories();
  }

  /** Reads each family once, however many of its variants are wanted. */
  private Function<Entry, Revisions> resolver(List<Entry> entries) {
    Map<String, Revisions> stored =
        byOwnNumber(entries.stream().map(Entry::mpn).distinct().toList());
    return entry -> {
      Revisions family = stored.computeIfAbsent(entry.mpn(), this::byDefault);
      return entry.variant().isEmpty() ? family : family.orderedAs(entry.variant());
    };
  }

  /** All that a search finds, as tables to export. */
  public List<Table> tables(Search search) {
    Found<Entry> found = storage.index().find(search, 0, MAX_EXPORTED);
    if (found.total() > MAX_EXPORTED) {
      throw new BadInputException(
          Text.of("app.part:parts.parts_match_export_holds", found.total(), MAX_EXPORTED));
    }
    return SearchTables.of(search, found.map(resolver(found.items())).map(Revisions::chosen));
  }

  /** At most {@code limit} other parts to judge as substitutes, the most promising first. */
  public List<Part> shortlist(Part part, int limit) {
    List<Entry> entries = Shortlist.of(storage.index(), part, limit);
    return entries.stream().map(resolver(entries)).map(Revisions::chosen).toList();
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
    return read(file, Extraction.quiet(true));
  }

  public static Part read(InputFile file, Extraction extraction) {
    return PartRecord.isRecord(file)
        ? PartRecord.read(file)
        : part(file, extraction.of(file).read(file));
  }

  /** As {@link #read}, with the numbers that it prints. */
  public static Sheet readForProject(InputFile file, PictureUse pictures) {
    if (PartRecord.isRecord(file)) {
      return Sheet.of(PartRecord.read(file));
    }
    Document document = SheetReader.layout(file);
    return Sheet.of(part(file, Extraction.READER.with(pictures).read(file, document)), document);
  }

  private static Part part(InputFile file, Datasheet sheet) {
    return new Part(
        sheet.value(Key.MPN).orElse(file.name()),
        Names.label(sheet, List.of()),
        new Source(file.name(), file.sha256()),
        sheet);
  }

  /** What a sheet or a record says, without the time that its checksum takes. */
  public static Datasheet sheet(
      InputFile file, Extraction extraction, Consumer<PackagePins> printed) {
    return PartRecord.isRecord(file)
        ? PartRecord.read(file).whole()
        : extraction.of(file).readWithPinouts(file, printed);
  }

  /** Those of the texts that are parts' own numbers, in one query. */
  public Map<String, Revisions> byOwnNumber(List<String> texts) {
    List<Optional<Lineage>> all = storage.catalogue().lineages(texts);
    Map<String, Revisions> found = new HashMap<>();
    for (int i = 0; i < texts.size(); i++) {
      String text = texts.get(i);
      all.get(i).ifPresent(part -> found.put(text, bare(part)));
    }
    return found;
  }

  /**
   * As {@link #lookUp} for many texts, in few queries. A code that means several parts gives them
   * all.
   */
  public Map<String, List<Revisions>> namedBy(List<String> texts) {
    Map<String, Set<String>> coded =
        new HashMap<>(
            storage.existing().map(open -> new CodeStore(open).numbers(texts)).orElse(Map.of()));
    Families families = storage.families();
    for (String text : texts) {
      List<String> offered =
          coded.containsKey(Names.key(text)) ? List.of() : offering(text, families);
      if (!offered.isEmpty()) {
        coded.put(Names.key(text), new LinkedHashSet<>(offered));
      }
    }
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
        named.put(
            text,
            meant
                .map(own::get)
                .filter(Objects::nonNull)
                .map(part -> part.orderedAs(text))
                .toList());
      }
    }
    return named;
  }

  private Revisions byDefault(String number) {
    return storage.catalogue().lineage(number).orElseThrow().atDefault();
  }

  /** What a number without a revision means. */
  private Revisions bare(Lineage part) {
    List<String> labels = kept.getOrDefault(part.byDefault().mpn(), List.of());
    if (labels.contains(part.byDefault().revision())) {
      return part.atDefault();
    }
    return part.at(
        part.all().stream()
            .filter(each -> labels.contains(each.revision()) && !part.isWithdrawn(each))
            .reduce((earlier, later) -> later)
            .orElse(part.byDefault()));
  }

  /** A part's own number outranks an alias, and an alias a variant. */
  private Optional<Lineage> lineage(String name) {
    Optional<Lineage> own = storage.catalogue().lineage(name);
    List<String> meant = own.isEmpty() ? meantBy(name) : List.of();
    return meant.size() == 1 ? storage.catalogue().lineage(meant.get(0)) : own;
  }

  private List<String> meantBy(String code) {
    List<String> coded =
        storage.existing().map(open -> new CodeStore(open).numbers(code)).orElse(List.of());
    return coded.isEmpty() ? offering(code, storage.families()) : coded;
  }

  /** The parts whose sheets have this variant. A sheet stored under several numbers counts once. */
  private List<String> offering(String number, Families families) {
    List<String> near = families.near(number);
    Map<String, String> bySheet = new LinkedHashMap<>();
    if (!near.isEmpty()) {
      storage.catalogue().lineages(near).stream()
          .flatMap(Optional::stream)
          .map(Lineage::byDefault)
          .filter(part -> part.offers(number))
          .forEach(part -> bySheet.putIfAbsent(part.source().sha256(), part.mpn()));
    }
    return List.copyOf(bySheet.values());
  }

  private static Revisions labelled(String label, Lineage part) {
    List<Part> all = part.all();
    Optional<Part> chosen = Names.labelled(label, all);
    if (chosen.isEmpty()) {
      List<String> known = all.stream().map(Part::reference).toList();
      throw new UnknownPartException(
          Text.of("app.part:parts.no_revision", all.get(0).mpn(), label, known), known);
    }
    return part.at(chosen.get());
  }
}
