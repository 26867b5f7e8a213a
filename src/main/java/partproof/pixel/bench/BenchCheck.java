package partproof.pixel.bench;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.part.DatasheetJson;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.Verdict;

/** Holds a run's measurements against a part's sheet. */
public final class BenchCheck {
  static final String ACCEPT = "Accept the result, so that later checks use it.";

  private BenchCheck() {}

  public static Report report(Part part, Measurement seen) {
    List<Finding> findings = new ArrayList<>();
    Integer consumed = seen.bitsConsumed();
    if (!seen.setsTiming()) {
      findings.add(
          Finding.of(
                  "bench.timing",
                  part.mpn(),
                  Verdict.UNKNOWN,
                  "This rig cannot set the timing or read DOUT, so bit times, threshold and reset were not measured.")
              .withFix("Use the Arduino rig for those."));
      findings.addAll(ObservationRules.check(part, seen));
    } else if (consumed == null || consumed == 0) {
      findings.add(unwired(part, consumed == null));
    } else {
      findings.add(ProtocolRules.bits(part, seen, consumed));
      Part atSpeed = Corners.atItsSpeed(part, seen.threshold());
      findings.addAll(TimingRules.corners(atSpeed, seen));
      findings.add(TimingRules.threshold(atSpeed, seen));
      findings.add(TimingRules.reset(atSpeed, seen));
      findings.add(ProtocolRules.colorOrder(part, seen));
      seen.replays().forEach(replayed -> findings.add(TimingRules.replay(replayed, seen.reset())));
    }
    return new Report(
        read(seen),
        List.of(part.reference()),
        seen.simulated() ? simulated(part, findings) : findings);
  }

  static Finding citing(Finding finding, Part part, String key) {
    return part.parameter(key)
        .map(stated -> finding.citing(stated.reading().mainEvidence()))
        .orElse(finding);
  }

  private static Finding unwired(Part part, boolean silent) {
    return Finding.of(
            "bench.wiring",
            part.mpn(),
            Verdict.UNKNOWN,
            silent
                ? "No steady count of pulses came back from DOUT, so nothing was measured."
                : "Every pulse came back, so there is no pixel between the rig's wires.")
        .withFix(
            silent
                ? "Check the strip's supply and ground, and that DIN and the last DOUT are wired; the self-test proves the rig's side."
                : "Take out the self-test's jumper, and wire the strip in.");
  }

  /** Each finding is marked, since one may be quoted alone. */
  private static List<Finding> simulated(Part part, List<Finding> findings) {
    return Stream.concat(
            Stream.of(
                Finding.of(
                        "bench.simulated",
                        part.mpn(),
                        Verdict.UNKNOWN,
                        "The strip was simulated, so this run says nothing about the part.")
                    .withFix("Run it on a real strip.")),
            findings.stream()
                .map(
                    finding ->
                        finding
                            .withVerdict(
                                finding.verdict(), "Simulated: " + finding.message().text())
                            .withFix(
                                finding.fix().text().equals(ACCEPT) ? "" : finding.fix().text())))
        .toList();
  }

  static ObjectNode read(Measurement seen) {
    ObjectNode read =
        JsonNodeFactory.instance
            .objectNode()
            .put("rig", seen.rig())
            .put("simulated", seen.simulated());
    Optional.ofNullable(seen.pixels()).ifPresent(pixels -> read.put("pixels", pixels));
    Optional.ofNullable(seen.bitsConsumed()).ifPresent(bits -> read.put("bits_consumed", bits));
    seen.bitsPerPixel().ifPresent(bits -> read.put("bits_per_pixel", bits));
    put(read, "threshold", seen.threshold());
    put(read, "reset", seen.reset());
    seen.wholeColorOrder().ifPresent(order -> read.put("color_order", order));
    return read;
  }

  private static void put(ObjectNode read, String name, @Nullable Bracket bracket) {
    if (bracket != null) {
      ObjectNode json = read.putObject(name);
      json.set("min", DatasheetJson.number(bracket.min()));
      json.set("max", DatasheetJson.number(bracket.max()));
    }
  }
}
