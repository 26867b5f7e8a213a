package partproof.review;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.input.BadInputException;
import partproof.part.Keys;
import partproof.part.Needs;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.part.SheetFinding;
import partproof.part.Variant;
import partproof.part.history.EditLog;
import partproof.part.json.DatasheetJson;
import partproof.text.Text;

/** A revision as a reviewer meets it: what it lacks, what is in doubt, and what was done. */
public record Review(EditLog log) {
  private static final Pattern VERSION = Pattern.compile("(\\d{1,18})-([0-9a-f]{1,8})");

  public Part part() {
    return log.part();
  }

  /** Names the last edit and the extraction, so that a write can say what its author saw. */
  public String version() {
    long last = log.entries().stream().mapToLong(EditLog.Entry::lastId).max().orElse(0);
    return last + "-" + extraction();
  }

  public List<String> lacking() {
    return Needs.lacking(part().whole());
  }

  public List<SheetFinding> findingsOn(String key) {
    return part().whole().findings().stream().filter(f -> f.subject().equals(key)).toList();
  }

  /** Whether a person has to decide on it by itself. */
  public boolean inDoubt(Parameter parameter) {
    return competes(parameter)
        || parameter.readings().stream().anyMatch(Reading::implausible)
        || findingsOn(parameter.key()).stream().anyMatch(SheetFinding::isOpenDoubt);
  }

  /** Readings for different variants are not in competition. */
  private boolean competes(Parameter parameter) {
    List<Variant> variants = part().whole().variants();
    return !parameter.alternatives().isEmpty()
        && (variants.isEmpty()
            || variants.stream()
                .anyMatch(
                    it -> parameter.readings().stream().filter(r -> r.holdsFor(it)).count() > 1));
  }

  public List<PinGroup> pinouts() {
    return PinGroup.in(part().whole());
  }

  /** The preferred reading of each group of variants that nobody has vouched for yet. */
  List<Reading> toConfirm(Parameter parameter) {
    List<Variant> variants = part().whole().variants();
    if (variants.isEmpty()) {
      return parameter.isReviewed() ? List.of() : List.of(parameter.reading());
    }
    Map<Reading, List<Variant>> groups = new LinkedHashMap<>();
    for (Variant variant : variants) {
      parameter.readings().stream()
          .filter(
              it -> it.holdsFor(variant) && !parameter.standingFor(List.of(variant)).isReviewed())
          .findFirst()
          .ifPresent(it -> groups.computeIfAbsent(it, unused -> new ArrayList<>()).add(variant));
    }
    // Each edit puts its reading first, so the last one keeps the order as it was.
    List<Reading> readings = new ArrayList<>();
    groups.forEach((reading, its) -> readings.add(0, only(reading, its)));
    return readings;
  }

  /** The reading, for no more than these variants. */
  Reading only(Reading reading, List<Variant> variants) {
    return part().whole().variants().stream().filter(reading::holdsFor).allMatch(variants::contains)
        ? reading
        : reading.onlyFor(variants.stream().map(Variant::mpn).toList());
  }

  /** Whether a person has vouched for the value in every variant that this reading holds for. */
  public boolean isReviewed(Parameter parameter, Reading reading) {
    List<Variant> variants = part().whole().variants().stream().filter(reading::holdsFor).toList();
    return (variants.isEmpty() ? parameter : parameter.standingFor(variants)).isReviewed();
  }

  /** What confirming all would confirm. */
  public List<Parameter> unconfirmed() {
    return part().whole().parameters().stream()
        .filter(p -> !p.isReviewed() && !inDoubt(p))
        .toList();
  }

  /** Newest first. */
  public List<Change> history() {
    return Change.in(log);
  }

  /** The entries that undoing a change takes back. */
  public List<EditLog.Entry> toUndo(String id) {
    Change change =
        history().stream()
            .filter(each -> String.valueOf(each.id()).equals(id))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        Text.of("review:review.no_change", part().reference(), id)));
    if (change.undoable().isEmpty()) {
      throw new StaleReviewException(
          change.undone() != null
              ? Text.of("review:review.change_already_undone")
              : Text.of("review:review.value_changed_again_since"));
    }
    return change.undoable();
  }

  void requireUnchanged(String version, List<String> keys) {
    Matcher seen = VERSION.matcher(version);
    if (!seen.matches()) {
      throw new StaleReviewException(Text.of("review:review.send_version_review_decision"));
    }
    if (!seen.group(2).equals(extraction())) {
      throw new StaleReviewException(Text.of("review:review.sheet_extracted_again_meanwhile"));
    }
    for (EditLog.Entry entry : log.entries()) {
      String key = entry.edit().key();
      if (entry.lastId() > Long.parseLong(seen.group(1)) && keys.contains(key)) {
        throw new StaleReviewException(
            Text.of(
                "review:review.changed_meanwhile_now_nothing",
                Keys.info(key).name(),
                Difference.describe(part().whole(), key)));
      }
    }
  }

  private String extraction() {
    return Integer.toHexString(DatasheetJson.write(log.extracted()).toString().hashCode());
  }
}
