package partproof.project;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import partproof.board.circuit.PartNumbers;
import partproof.board.model.Board;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.ListedFile;
import partproof.report.Finding;
import partproof.sourcing.bom.Bom;
import partproof.sourcing.bom.BomChoices;
import partproof.sourcing.bom.BomReader;
import partproof.sourcing.bom.VariantNeededException;
import partproof.text.Message;

/** Finds the BOM that belongs to a board, by the designators that they share. */
public final class ProjectBom {
  private static final Pattern TABLE = Pattern.compile("(?i)\\.(?:csv|tsv|txt|xls[xm]?|bom)$");
  private static final Pattern NAMED =
      Pattern.compile("(?i)bom|bill.?of.?material|parts?.?list|物料");
  private static final Pattern PLACEMENT =
      Pattern.compile(
          "(?i)(?<![a-z])(?:cpl|pos|positions?|pnp|xy|centroid|pick.?(?:and|n|&)?.?place|placement)(?![a-z])[^/]*$");
  private static final Pattern COORDINATE =
      Pattern.compile("(?i)(?:mid|pos|cent(?:er|re)|ref|location)?[-_ ]?x(?:\\W*(?:mm|mil)\\W*)?");

  /** Logs and measurements are tables too, and far longer than a BOM. */
  private static final int MAX_UNNAMED_BYTES = 1 << 20;

  private static final int MAX_TRIED = 40;

  /** The share of a BOM's designators that must be on the board. */
  private static final double LEAST_SHARED = 0.7;

  /** The share of the designators with a value on both sides whose values must agree. */
  private static final double LEAST_AGREEING = 0.2;

  /**
   * A BOM, and how well it suits the board.
   *
   * @param agreeing how many of its designators have the board's value
   */
  private record Candidate(InputFile file, Bom bom, long shared, long agreeing) {
    long numbered() {
      return bom.lines().stream()
          .filter(line -> !line.number().isEmpty() || !line.orderCodes().isEmpty())
          .count();
    }
  }

  private final Board board;
  private final Set<String> references;
  private final List<Finding> notes;

  /** {@code notes} takes what a person should know of the files that were passed over. */
  public ProjectBom(Board board, List<Finding> notes) {
    this.board = board;
    this.notes = notes;
    references =
        board.components().stream()
            .map(each -> each.reference().toUpperCase(Locale.ROOT))
            .collect(Collectors.toSet());
  }

  public Optional<InputFile> in(ProjectFiles files, BomChoices choices) {
    List<Candidate> candidates = new ArrayList<>();
    files.matching(TABLE).stream()
        .filter(file -> isNamed(file) || file.size() <= MAX_UNNAMED_BYTES)
        .filter(file -> !ProjectBoard.BACKUP.matcher(file.path()).find())
        .filter(file -> isNamed(file) || !PLACEMENT.matcher(file.path()).find())
        .sorted(
            Comparator.comparing((ListedFile file) -> !isNamed(file))
                .thenComparing(file -> ProjectFiles.distance(file.path(), board.file())))
        .limit(MAX_TRIED)
        .forEach(file -> read(file, choices).ifPresent(candidates::add));
    // Of equals the last by name is taken, as it is usually the latest revision.
    candidates.sort(
        Comparator.comparingLong((Candidate each) -> each.shared() + each.agreeing())
            .thenComparingLong(Candidate::numbered)
            .thenComparing(each -> -ProjectFiles.distance(each.file().name(), board.file()))
            .thenComparing(each -> each.file().name())
            .reversed());
    if (candidates.size() > 1) {
      notes.add(
          Notes.chosen(
              candidates.get(0).file().name(),
              Message.of(
                  "project:project_bom.boms_agrees_best_board",
                  candidates.get(0).file().name(),
                  candidates.stream().skip(1).map(each -> each.file().name()).toList())));
    }
    return candidates.stream().findFirst().map(Candidate::file);
  }

  private static boolean isNamed(ListedFile file) {
    return NAMED.matcher(file.path().replaceFirst("(?s).*/", "")).find();
  }

  private Optional<Candidate> read(ListedFile listed, BomChoices choices) {
    try {
      InputFile file = listed.read();
      Bom bom = BomReader.read(file, BomChoices.NONE, choices);
      return isPlacement(bom) && !isNamed(listed) ? Optional.empty() : paired(file, bom);
    } catch (VariantNeededException e) {
      throw e;
    } catch (BadInputException e) {
      if (isNamed(listed)) {
        notes.add(Notes.unreadable(listed.path(), e));
      }
      return Optional.empty();
    }
  }

  private static boolean isPlacement(Bom bom) {
    return bom.columns().all().stream()
        .anyMatch(column -> COORDINATE.matcher(column.label()).matches());
  }

  /** Every board has an R1 and a C1, so some values must agree as well. */
  private Optional<Candidate> paired(InputFile file, Bom bom) {
    var lines = bom.byDesignator();
    long shared = lines.keySet().stream().filter(references::contains).count();
    long compared = 0;
    long agreeing = 0;
    for (var component : board.components()) {
      String value = PartNumbers.key(component.value());
      for (var line :
          lines.getOrDefault(component.reference().toUpperCase(Locale.ROOT), List.of())) {
        if (!value.isEmpty() && !line.values().isEmpty()) {
          compared++;
          String row = PartNumbers.key(String.join(" ", line.texts()) + line.description());
          agreeing += row.contains(value) ? 1 : 0;
        }
      }
    }
    if (shared > 0
        && shared >= LEAST_SHARED * lines.size()
        && agreeing >= LEAST_AGREEING * compared) {
      return Optional.of(new Candidate(file, bom, shared, agreeing));
    }
    notes.add(
        Notes.chosen(
            file.name(),
            Message.of(
                "project:project_bom.went_unused_designators_values", file.name(), board.file())));
    return Optional.empty();
  }
}
