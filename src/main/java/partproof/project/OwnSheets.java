package partproof.project;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.board.circuit.Identity;
import partproof.board.model.Board;
import partproof.board.model.Component;
import partproof.input.ListedFile;
import partproof.part.Category;
import partproof.part.Key;
import partproof.part.PackageName;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.part.Source;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.sourcing.bom.Bom;
import partproof.sourcing.bom.BomLine;
import partproof.text.Message;

/** Matches a board's components to the project's own datasheets. */
public final class OwnSheets {
  public static final String RULE = "project.sheet";

  /** A drawing of the board prints at least this share of its designators. */
  private static final double DRAWN_SHARE = 0.6;

  private static final int FEWEST_DRAWN = 3;

  /** A tab, an exposed pad and mounting pads may come on top of a package's pins. */
  private static final int MOST_EXTRA_PADS = 2;

  private record Filed(ListedFile file, Sheet sheet) {}

  /** A sheet that may be a component's, and the number that says so. */
  private record Offer(Filed filed, Claim claim, String number) {}

  /** The sheet that was taken, resolved for the ordered number, and those that it beat. */
  private record Match(Offer offer, Identity identity, List<String> beaten) {}

  /** All that matching asks of a component, so that those alike are matched once. */
  private record Named(List<String> codes, String value, String footprint, int pads) {}

  private final Board board;
  private final List<Filed> sheets = new ArrayList<>();
  private final List<Finding> notes = new ArrayList<>();
  private final Map<Component, Match> matches = new LinkedHashMap<>();
  private final Map<List<String>, Revisions> resolved = new HashMap<>();

  /** The board must have its BOM's numbers by now. */
  public OwnSheets(Board board, List<Shelf.Entry> entries) {
    this.board = board;
    Set<String> references =
        board.components().stream()
            .map(each -> Numbers.key(each.reference()))
            .collect(Collectors.toSet());
    for (Shelf.Entry entry : entries) {
      if (entry.refusal() != null) {
        notes.add(Notes.unreadable(entry.file().path(), entry.refusal()));
      } else if (entry.sheet() != null
          && !entry.sheet().aside()
          && !isDrawing(entry.sheet(), references)) {
        sheets.add(new Filed(entry.file(), entry.sheet()));
      }
    }
    Map<Named, Optional<Match>> alike = new HashMap<>();
    for (Component each : sheets.isEmpty() ? List.<Component>of() : board.components()) {
      alike
          .computeIfAbsent(
              new Named(each.codes(), each.value(), each.footprint(), each.padNames().size()),
              this::match)
          .ifPresent(match -> matches.put(each, match));
    }
  }

  public Optional<Identity> identity(Component component) {
    return Optional.ofNullable(matches.get(component)).map(Match::identity);
  }

  /** The path of each designator's sheet. */
  public Map<String, String> paths() {
    Map<String, String> paths = new LinkedHashMap<>();
    matches.forEach((each, match) -> paths.put(each.designator(), path(match)));
    return paths;
  }

  /** The files of the sheets that are, or came near to being, some component's. */
  public List<ListedFile> used() {
    Set<String> taken = new HashSet<>(paths().values());
    matches.values().forEach(match -> taken.addAll(match.beaten()));
    return sheets.stream().map(Filed::file).filter(file -> taken.contains(file.path())).toList();
  }

  /** The part that a text of the BOM means, where all the lines that have it agree. */
  public Map<String, Revisions> byText(Bom bom) {
    Map<String, Revisions> byReference = new HashMap<>();
    matches.forEach(
        (each, match) ->
            byReference.put(each.reference().toUpperCase(Locale.ROOT), match.identity().part()));
    Map<String, Revisions> parts = new HashMap<>();
    Set<String> shared = new HashSet<>();
    for (BomLine line : bom.lines()) {
      @Nullable Revisions part =
          line.designators().isEmpty() ? null : byReference.get(line.designators().get(0));
      for (String text : line.texts()) {
        Revisions earlier = part == null ? null : parts.put(text, part);
        if (part == null
            || (earlier != null && !earlier.chosen().mpn().equals(part.chosen().mpn()))) {
          shared.add(text);
        }
      }
    }
    parts.keySet().removeAll(shared);
    return parts;
  }

  /** What was matched and why. */
  public List<Finding> findings() {
    Map<List<String>, List<Component>> alike = new LinkedHashMap<>();
    matches.forEach(
        (each, match) ->
            alike
                .computeIfAbsent(List.of(path(match), number(match)), key -> new ArrayList<>())
                .add(each));
    return alike.values().stream().map(this::finding).toList();
  }

  /** The sheets that could not be read, and those that are no component's. */
  public List<Finding> leftOver() {
    List<Finding> findings = new ArrayList<>(notes);
    List<ListedFile> used = used();
    List<String> unused =
        sheets.stream()
            .map(Filed::file)
            .filter(file -> !used.contains(file))
            .map(ListedFile::path)
            .toList();
    if (!unused.isEmpty()) {
      findings.add(
          Finding.of(
              RULE,
              "unused",
              Verdict.PASS,
              Message.of("project:own_sheets.no_component_number_use", Message.either(unused))));
    }
    return findings;
  }

  private Finding finding(List<Component> components) {
    Match match = java.util.Objects.requireNonNull(matches.get(components.get(0)));
    Finding finding =
        Finding.of(
                RULE,
                number(match),
                Verdict.PASS,
                Message.of("project:own_sheets.sheet", number(match), path(match)))
            .adding(match.offer().claim().why(match.offer().number()))
            .withRefs(components.stream().map(Component::reference).toList());
    return match.beaten().isEmpty()
        ? finding
        : finding.adding(Message.of("project:own_sheets.preferred", match.beaten()));
  }

  private static String path(Match match) {
    return match.offer().filed().file().path();
  }

  private static String number(Match match) {
    return match.identity().part().chosen().number();
  }

  /** A schematic or a layout, printed to PDF, names parts in large type too. */
  private boolean isDrawing(Sheet sheet, Set<String> references) {
    return sheet.whole().parameters().stream().noneMatch(p -> p.key().startsWith("rating."))
        && references.stream().filter(sheet.printed()::contains).count()
            >= Math.max(FEWEST_DRAWN, DRAWN_SHARE * references.size());
  }

  private Optional<Match> match(Named named) {
    List<String> numbers = numbers(named);
    // What is ordered gets fitted, whatever the symbol was called.
    String ordered = numbers.stream().filter(n -> !Numbers.isOrderCode(n)).findFirst().orElse("");
    List<Offer> offers = new ArrayList<>();
    for (Filed filed : sheets) {
      numbers.stream()
          .flatMap(
              number ->
                  Claim.of(filed.sheet(), filed.file().path(), number)
                      .map(claim -> new Offer(filed, claim, number))
                      .stream())
          .filter(offer -> holds(offer, ordered, named))
          .min(Comparator.comparing(Offer::claim))
          .ifPresent(offers::add);
    }
    offers.sort(
        Comparator.comparing((Offer offer) -> !isOf(offer, ordered))
            .thenComparing(offer -> offer.claim().isSure() ? Claim.VARIANT : offer.claim())
            .thenComparing(
                offer -> offer.filed().sheet().whole().parameter(Key.RATING_STORAGE_TEMP).isEmpty())
            .thenComparing(Offer::claim)
            .thenComparing(
                offer -> ProjectFiles.distance(offer.filed().file().path(), board.file()))
            .thenComparing(offer -> -offer.filed().sheet().whole().parameters().size()));
    return offers.stream()
        .findFirst()
        .map(
            best ->
                new Match(
                    best,
                    new Identity(
                        part(best, ordered),
                        named.value().contains(best.number())
                            ? Identity.By.VALUE
                            : Identity.By.CODE),
                    offers.stream().skip(1).map(offer -> offer.filed().file().path()).toList()));
  }

  /** The surest first. A footprint is often borrowed, so it counts only where nothing else does. */
  private static List<String> numbers(Named named) {
    List<String> numbers =
        numbersIn(Stream.concat(named.codes().stream(), Stream.of(named.value())));
    return numbers.stream().allMatch(Numbers::isOrderCode) && named.value().isEmpty()
        ? Stream.concat(numbers.stream(), numbersIn(Stream.of(named.footprint())).stream()).toList()
        : numbers;
  }

  private static List<String> numbersIn(Stream<String> texts) {
    return texts
        .flatMap(Numbers::in)
        .filter(n -> Numbers.isOrderCode(n) || Numbers.isNumber(n))
        .distinct()
        .toList();
  }

  private static boolean isOf(Offer offer, String ordered) {
    return offer.number().equals(ordered) || offer.claim() == Claim.ORDER_CODE;
  }

  private boolean holds(Offer offer, String ordered, Named named) {
    if (isOf(offer, ordered) && offer.claim().isSure()) {
      return true;
    }
    boolean related =
        isOf(offer, ordered)
            || (Numbers.key(ordered).contains(Numbers.key(offer.number()))
                && !Category.isAddressable(offer.filed().sheet().whole()))
            || Numbers.key(offer.number()).contains(Numbers.key(ordered));
    int pins =
        PackageName.of(part(offer, ordered).chosen().sheet()).map(PackageName::pins).orElse(0);
    return related
        && (pins == 0
            || named.pads() == 0
            || (named.pads() >= pins - MOST_EXTRA_PADS && named.pads() <= pins + MOST_EXTRA_PADS));
  }

  /** Resolved for the ordered number, unless only the other is one that the sheet lists. */
  private Revisions part(Offer offer, String ordered) {
    Part read = offer.filed().sheet().part();
    String number = ordered.isEmpty() || offer.claim() == Claim.VARIANT ? offer.number() : ordered;
    String path = offer.filed().file().path();
    return resolved.computeIfAbsent(
        List.of(path, number),
        key ->
            new Revisions(
                new Part(
                    number,
                    read.revision(),
                    new Source(path, read.source().sha256()),
                    read.whole()),
                List.of()));
  }
}
