package partproof.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.part.Bounds;
import partproof.part.FieldReport;
import partproof.part.Figure;
import partproof.part.Part;
import partproof.part.Reading;

/** The high level of a data signal against a part's input threshold and input rating. */
public final class LogicRule {
  private static final String THRESHOLD = "electrical.vih";

  /** A typical threshold is no guarantee; a level must clear it by this share. */
  private static final double TYPICAL_HEADROOM = 0.1;

  /** A supply this many times the one that the sheet measured at is another part's figure. */
  private static final double FOREIGN_SUPPLY = 1.5;

  private final String rule;
  private final String subject;
  private final double logic;
  private final @Nullable Double supply;

  private LogicRule(String rule, String subject, double logic, @Nullable Double supply) {
    this.rule = rule;
    this.subject = subject;
    this.logic = logic;
    this.supply = supply;
  }

  /** The supply may be unknown; the verdict then is too, if the threshold follows it. */
  public static Finding check(
      String rule, String subject, Part part, double logic, @Nullable Double supply) {
    LogicRule check = new LogicRule(rule, subject, logic, supply);
    Finding bySheet =
        part.parameter(THRESHOLD)
            .map(p -> Readings.judge(p, check::threshold))
            .orElseGet(() -> Readings.missing(rule, subject, THRESHOLD));
    Finding high =
        FieldReport.of(part, THRESHOLD, FieldReport.Claim.HAS)
            .filter(reported -> bySheet.verdict() == Verdict.UNKNOWN)
            .map(check::reportedThreshold)
            .orElse(bySheet);
    return part.parameter("rating.input_voltage")
        .map(p -> Readings.judge(p, check::rating))
        .filter(rating -> rating.verdict() == Verdict.FAIL)
        .map(Finding::breaks)
        .orElseGet(() -> Effects.ifTaken(high, part, THRESHOLD, List.of(logic)));
  }

  private Finding reportedThreshold(Reading reported) {
    Finding finding = threshold(reported).citing(reported.mainEvidence());
    return finding.withVerdict(
        finding.verdict(),
        finding.message().text()
            + " That figure is from a field report, as the sheet gives none for this supply.");
  }

  private Finding threshold(Reading reading) {
    Figure guaranteed = reading.bounds().min();
    Figure figure = guaranteed != null ? guaranteed : reading.bounds().typ();
    if (figure == null) {
      return Readings.missing(rule, subject, THRESHOLD);
    }
    if (figure.isRelative() && supply == null) {
      return finding(
              Verdict.UNKNOWN, "The threshold is " + figure + ", and the supply is not known.")
          .withFix("Give the supply voltage.");
    }
    double needed = figure.at(supply == null ? 0 : supply);
    String threshold =
        Figure.format(needed) + " V" + (figure.isRelative() ? " (" + figure + ")" : "");
    Finding finding =
        compare(needed, guaranteed != null, threshold)
            .measured(logic, Bounds.atLeast(needed), logic - needed, "V");
    double tested = reading.testSupply().orElse(Double.NaN);
    boolean otherSupply =
        supply != null
            && (figure.isRelative()
                ? supply > tested * FOREIGN_SUPPLY
                : logic < needed
                    ? supply < tested * (1 - TYPICAL_HEADROOM)
                    : supply > tested * (1 + TYPICAL_HEADROOM));
    if (otherSupply) {
      return finding
          .withVerdict(
              Verdict.UNKNOWN,
              "The sheet gives the threshold, "
                  + figure
                  + ", only for a supply of "
                  + Figure.format(tested)
                  + " V.")
          .withFix("Ask the vendor for the threshold at your supply.");
    }
    String lowerSupply =
        figure.isRelative()
            ? ", or keep the supply at or under "
                + Figure.format(Math.floor((logic - figure.constant()) / figure.perVdd() * 10) / 10)
                + " V if the part runs on that"
            : "";
    return finding.verdict() == Verdict.PASS
        ? finding
        : finding.withFix("Add a level shifter such as a 74AHCT125" + lowerSupply + ".");
  }

  private Finding compare(double needed, boolean guaranteed, String threshold) {
    String level = Figure.format(logic) + " V data is ";
    if (logic < needed) {
      return finding(
          Verdict.FAIL,
          level
              + "under the "
              + (guaranteed ? "" : "typical ")
              + "input-high threshold of "
              + threshold
              + ".");
    }
    return !guaranteed && logic < needed * (1 + TYPICAL_HEADROOM)
        ? finding(
            Verdict.WARN,
            level + "barely over " + threshold + ", which is only a typical threshold.")
        : finding(
            Verdict.PASS, level + "at or over the input-high threshold of " + threshold + ".");
  }

  private Finding rating(Reading reading) {
    Figure max = reading.bounds().max();
    if (max == null || (max.isRelative() && supply == null)) {
      return finding(Verdict.UNKNOWN, "");
    }
    double most = max.at(supply == null ? 0 : supply);
    return finding(
            logic > most ? Verdict.FAIL : Verdict.PASS,
            Figure.format(logic)
                + " V data is over the input's absolute maximum of "
                + Figure.format(most)
                + " V.")
        .measured(logic, Bounds.atMost(most), most - logic, "V")
        .withFix("Lower the data level to the part's supply.");
  }

  private Finding finding(Verdict verdict, String message) {
    return Finding.of(rule, subject, verdict, message);
  }
}
