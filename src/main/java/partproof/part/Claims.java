package partproof.part;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Anyone can write any name into a part record. So what it says that people did is reworded as the
 * record's claim, in the very fields that every page, export and saved report shows.
 */
public final class Claims {
  // These words are stored and read back, so they are the same in every language.

  /** No user's name has a space, so none can be taken for this. */
  private static final String RECORD = "a record";

  private static final String NAMES = ", which names ";
  private static final Pattern STAMP =
      Pattern.compile("(?s)a record(?: imported by .*?)?(?:" + NAMES + "(.*))?");
  private static final Pattern CREDIT =
      Pattern.compile("(?s)^as a record(?: imported by .*?)? claims(?:: |$)");

  private final @Nullable Stamp imported;
  private final String record;

  private Claims(@Nullable Stamp imported) {
    this.imported = imported;
    record = imported == null ? RECORD : RECORD + " imported by " + imported.who();
  }

  /**
   * The same values. An earlier importer's name gives way to this one's.
   *
   * @param imported null for a record that is only read
   */
  public static Datasheet in(Datasheet sheet, @Nullable Stamp imported) {
    Claims claims = new Claims(imported);
    return new Datasheet(
        sheet.parameters().stream().map(claims::parameter).toList(),
        sheet.findings().stream().map(claims::finding).toList(),
        claims.evidence(sheet.otherRows()),
        sheet.variants());
  }

  static boolean isClaim(Stamp stamp) {
    return STAMP.matcher(stamp.who()).matches();
  }

  private Parameter parameter(Parameter given) {
    Stamp stamp = stamp(given.stamp());
    if (stamp == null && imported != null && given.status() != Status.EXTRACTED) {
      stamp = new Stamp(record, imported.when());
    }
    // Built twice, because a parameter credits its stamp with evidence that names no source.
    Parameter stamped =
        new Parameter(
            given.key(),
            given.reading(),
            given.alternatives(),
            given.status(),
            stamp,
            given.superseded());
    return new Parameter(
        given.key(),
        reading(stamped.reading()),
        given.alternatives().stream().map(this::reading).toList(),
        given.status(),
        stamp,
        given.superseded().stream().map(this::reading).toList());
  }

  private SheetFinding finding(SheetFinding given) {
    return new SheetFinding(
        given.kind(),
        given.subject(),
        given.message(),
        evidence(given.evidence()),
        stamp(given.settled()));
  }

  private @Nullable Stamp stamp(@Nullable Stamp given) {
    if (given == null) {
      return null;
    }
    Matcher claim = STAMP.matcher(given.who());
    String named = claim.matches() ? claim.group(1) : given.who();
    return new Stamp(named == null ? record : record + NAMES + named, given.when());
  }

  private Reading reading(Reading given) {
    return given.withEvidence(evidence(given.evidence()));
  }

  private List<Evidence> evidence(List<Evidence> given) {
    return given.stream()
        .map(each -> new Evidence(each.place(), each.text(), credit(each.credit())))
        .toList();
  }

  private Credit credit(Credit given) {
    if (given.equals(Credit.SHEET) || given.equals(Credit.TABLE)) {
      return given;
    }
    String source = CREDIT.matcher(given.source()).replaceFirst("");
    return new Credit(
        given.origin(), "as " + record + " claims" + (source.isEmpty() ? "" : ": " + source));
  }
}
