package partproof.pixel.board;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import partproof.board.PlacedFinding;
import partproof.board.level.Drive;
import partproof.board.level.Drives;
import partproof.board.level.Rails;
import partproof.board.level.Voltage;
import partproof.part.Part;
import partproof.part.Pin.Role;
import partproof.pixel.board.circuit.Chain;
import partproof.pixel.board.circuit.Pixel;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.report.Finding;
import partproof.report.LogicRule;
import partproof.report.Verdict;

/** The level of what drives each chain, and of each step from one rail to another along it. */
final class DataLevelRule {
  private static final String RULE = "board.logic";

  /** Less than a rail's own tolerance. */
  private static final double THIN_MARGIN_VOLTS = 0.1;

  private DataLevelRule() {}

  static List<PlacedFinding> check(PixelCircuit circuit, Rails rails) {
    Drives drives = new Drives(circuit.nets(), rails);
    Map<Pixel, Finding> findings = new LinkedHashMap<>();
    for (Chain chain : circuit.chains()) {
      if (chain.isFed()) {
        findings.put(chain.first(), judge(chain.first(), drives.of(chain), rails));
      }
      for (int i = 1; i < chain.pixels().size(); i++) {
        Pixel before = chain.pixels().get(i - 1);
        Pixel pixel = chain.pixels().get(i);
        Optional<Voltage> level = rails.of(before.supply());
        // A pixel on a higher rail than 5 V regulates its own logic supply.
        if (level.filter(volts -> volts.high() <= 5.5).isPresent()
            && rails.across(pixel).filter(own -> !own.equals(level.get())).isPresent()) {
          findings.put(
              pixel,
              judge(
                  pixel,
                  new Drive(
                      "Driven by a pixel on " + before.supply() + ".",
                      before.supply(),
                      level.get(),
                      ""),
                  rails));
        }
      }
    }
    return PlacedFinding.grouped(findings, circuit.board());
  }

  private static Finding judge(Pixel pixel, Drive drive, Rails rails) {
    Finding finding = compare(pixel, drive, rails);
    finding =
        finding.withVerdict(
            finding.verdict(), (drive.source() + " " + finding.message().text()).strip());
    return drive.doubt().isEmpty()
        ? finding
        : finding
            .withVerdict(
                finding.verdict().worse(Verdict.WARN),
                finding.message().text() + " " + drive.doubt())
            .withFix("Use a buffer with TTL inputs, such as a 74AHCT125.");
  }

  private static Finding compare(Pixel pixel, Drive drive, Rails rails) {
    Voltage level = drive.level();
    Voltage supply = rails.across(pixel).orElse(null);
    Part part = pixel.part().orElse(null);
    if (supply != null
        && (supply.low() <= 0 || !rails.of(pixel.supply()).equals(Optional.of(supply)))) {
      return unknown("The pixel's GND pad is not on ground.", "");
    }
    boolean sameRail =
        !drive.rail().isEmpty() && rails.joined(pixel.supply()).contains(drive.rail());
    if ((sameRail && (level == null || level.isRange() || part == null))
        || (part == null && level != null && level.equals(supply))) {
      return Finding.of(RULE, "", Verdict.PASS, "The data swings to the pixel's own supply.");
    }
    if (level == null) {
      return drive.rail().isEmpty()
          ? unknown(
              "", "Give the data's high level with " + Rails.option(pixel.net(Role.DIN)) + ".")
          : unknown(
              rails.whyUnknown(drive.rail()), "Give it with " + Rails.option(drive.rail()) + ".");
    }
    if (part == null) {
      boolean low = supply != null && level.low() < 0.7 * supply.high();
      return unknown(
          "Without a sheet, the threshold for its "
              + level
              + " data is not known."
              + (low
                  ? " Many pixels need 0.7 of their " + supply + " supply, which this misses."
                  : ""),
          PartRule.NAME_IT);
    }
    Finding finding =
        LogicRule.check(RULE, "", part, level.low(), supply == null ? null : supply.high());
    if (supply == null && finding.verdict() == Verdict.UNKNOWN && !pixel.supply().isEmpty()) {
      return finding.withFix("Give the supply with " + Rails.option(pixel.supply()) + ".");
    }
    Double margin = finding.margin();
    return finding.verdict() == Verdict.PASS && margin != null && margin < THIN_MARGIN_VOLTS
        ? finding
            .withVerdict(
                Verdict.WARN,
                finding.message().text() + " The rails' tolerance is more than that margin.")
            .withFix("Add a level shifter such as a 74AHCT125.")
        : finding;
  }

  private static Finding unknown(String message, String fix) {
    return Finding.of(RULE, "", Verdict.UNKNOWN, message).withFix(fix);
  }
}
