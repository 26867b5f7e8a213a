package partproof.project;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.board.circuit.Identities;
import partproof.board.circuit.Identity;
import partproof.board.circuit.PartNumbers;
import partproof.board.model.Board;
import partproof.board.model.Component;
import partproof.input.ListedFile;
import partproof.part.Revisions;
import partproof.project.SheetMatcher.Match;
import partproof.report.Finding;
import partproof.report.Missing;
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

  private final List<FiledSheet> sheets = new ArrayList<>();
  private final List<FiledSheet> others = new ArrayList<>();
  private final List<Finding> unreadable = new ArrayList<>();
  private final List<String> otherChoices = new ArrayList<>();
  private final List<Component> unmatched = new ArrayList<>();
  private final Map<Component, Match> matches = new LinkedHashMap<>();

  /**
   * @param board with its BOM's numbers
   * @param choices as {@link Identities} takes them, but that PART may be a sheet's path
   */
  public OwnSheets(Board board, List<Shelf.Entry> entries, List<String> choices) {
    Set<String> references =
        board.components().stream()
            .map(each -> PartNumbers.key(each.reference()))
            .collect(Collectors.toSet());
    for (Shelf.Entry entry : entries) {
      Sheet sheet = entry.sheet();
      if (sheet != null) {
        (sheet.aside() || isDrawing(sheet, references) ? others : sheets)
            .add(new FiledSheet(entry.file(), sheet));
      } else if (entry.refusal() != null) {
        unreadable.add(Notes.unreadable(entry.file().path(), entry.refusal()));
      }
    }
    Map<String, Optional<FiledSheet>> chosen = chosen(board, choices);
    SheetMatcher matcher = new SheetMatcher(sheets, board.file());
    for (Component each : board.components()) {
      Identities.keys(each)
          .map(chosen::get)
          .filter(Objects::nonNull)
          .findFirst()
          .map(choice -> choice.map(sheet -> matcher.chosen(each, sheet)))
          .orElseGet(() -> matcher.match(each))
          .ifPresent(match -> matches.put(each, match));
      if (each.fitted()
          && !matches.containsKey(each)
          && Identities.keys(each).noneMatch(chosen::containsKey)) {
        unmatched.add(each);
      }
    }
  }

  /** By what they name on the board. Empty where the part is none of the project's sheets. */
  private Map<String, Optional<FiledSheet>> chosen(Board board, List<String> choices) {
    Map<String, Optional<FiledSheet>> chosen = new HashMap<>();
    for (String choice : choices) {
      Identities.Choice typed = Identities.Choice.of(choice);
      Optional<FiledSheet> own =
          Stream.concat(sheets.stream(), others.stream())
              .filter(
                  sheet ->
                      !typed.key().isEmpty() && ProjectFiles.mayMean(typed.part(), sheet.path()))
              .max(Comparator.comparingInt(sheet -> sheet.path().length()));
      chosen.put(typed.key(), own);
      if (own.isEmpty()) {
        otherChoices.add(choice);
      }
    }
    Identities.requireOn(board, chosen.keySet());
    return chosen;
  }

  /** The choices that are left for the catalogue. */
  public List<String> otherChoices() {
    return otherChoices;
  }

  public Optional<Identity> identity(Component component) {
    return Optional.ofNullable(matches.get(component)).map(Match::identity);
  }

  /** The path of each designator's sheet. */
  public Map<String, String> paths() {
    Map<String, String> paths = new LinkedHashMap<>();
    matches.forEach((each, match) -> paths.put(each.designator(), match.path()));
    return paths;
  }

  /** The files of the sheets that are, or came near to being, some component's. */
  public List<ListedFile> used() {
    Set<String> taken = new HashSet<>(paths().values());
    matches.values().forEach(match -> taken.addAll(match.beaten()));
    return all().filter(file -> taken.contains(file.path())).toList();
  }

  private Stream<ListedFile> all() {
    return Stream.concat(sheets.stream(), others.stream()).map(FiledSheet::file);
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
      Revisions part =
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

  /** What was matched, in one finding for each reason. */
  public List<Finding> findings() {
    Map<String, List<Component>> byReason = new LinkedHashMap<>();
    matches.forEach(
        (each, match) ->
            byReason
                .computeIfAbsent(match.why(Message.NONE).text(), why -> new ArrayList<>())
                .add(each));
    return byReason.values().stream().map(this::finding).toList();
  }

  /** The sheets that could not be read, and those that are no component's. */
  public List<Finding> leftOver() {
    List<Finding> findings = new ArrayList<>(unreadable);
    List<ListedFile> used = used();
    List<String> unused =
        new ArrayList<>(all().filter(file -> !used.contains(file)).map(ListedFile::path).toList());
    for (FiledSheet filed : sheets) {
      if (unused.contains(filed.path())) {
        offer(filed)
            .ifPresent(
                offered -> {
                  findings.add(offered);
                  unused.remove(filed.path());
                });
      }
    }
    if (!unused.isEmpty()) {
      findings.add(
          Finding.of(
              RULE,
              "unused",
              Verdict.PASS,
              Message.of("project:own_sheets.these_no_component_datasheet", unused)));
    }
    return findings;
  }

  private Finding finding(List<Component> alike) {
    List<Match> all =
        alike.stream().map(each -> Objects.requireNonNull(matches.get(each))).toList();
    List<Message> pairs =
        all.stream()
            .map(
                match ->
                    match.beaten().isEmpty()
                        ? Message.of("project:own_sheets.in", match.number(), match.path())
                        : Message.of(
                            "project:own_sheets.preferred_2",
                            match.number(),
                            match.path(),
                            match.beaten()))
            .distinct()
            .toList();
    return Finding.of(RULE, "matched", Verdict.PASS, all.get(0).why(Message.clauses(pairs)))
        .withRefs(alike.stream().map(Component::reference).toList());
  }

  /** A package is too little to match by, so the sheet is only offered. */
  private Optional<Finding> offer(FiledSheet filed) {
    List<String> refs =
        unmatched.stream()
            .filter(each -> SheetMatcher.mayBe(each, filed.sheet()))
            .map(Component::reference)
            .toList();
    return refs.stream()
        .findFirst()
        .map(
            first ->
                Finding.of(
                        RULE,
                        filed.path(),
                        Verdict.WARN,
                        Message.of(
                            "project:own_sheets.went_unused_may_sheet",
                            filed.path(),
                            Message.either(refs)))
                    .withFix(
                        Message.of("project:own_sheets.if_so_write_number", first, filed.path()))
                    .withRefs(refs));
  }

  /** A project's sheet has no page to type a value on, until the catalogue has it. */
  public static Finding withOwnFix(Finding finding, Predicate<String> hasOwnSheet) {
    Missing missing = finding.missing();
    return missing != null
            && missing.isKey()
            && !finding.refs().isEmpty()
            && finding.refs().stream().allMatch(hasOwnSheet)
        ? finding.withFix(Message.of("project:own_sheets.sheet_project_own_answer"))
        : finding;
  }

  /** A schematic or a layout, printed to PDF, names parts in large type too. */
  private static boolean isDrawing(Sheet sheet, Set<String> references) {
    return !sheet.hasRatings()
        && references.stream().filter(sheet.printed()::contains).count()
            >= Math.max(FEWEST_DRAWN, DRAWN_SHARE * references.size());
  }
}
