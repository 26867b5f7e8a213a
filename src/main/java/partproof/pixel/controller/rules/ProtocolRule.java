package partproof.pixel.controller.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import partproof.part.FieldReport;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.pixel.controller.Output;
import partproof.pixel.controller.PixelRun;
import partproof.report.Finding;
import partproof.report.Readings;
import partproof.report.Verdict;

/** The colour order, the bits of a pixel and the line's polarity. */
public final class ProtocolRule {
  private static final String ORDER = "protocol.color_order";
  private static final String BITS = "protocol.bits_per_pixel";
  private static final String SETTLE =
      "Settle it with --chip and --library-version, or give what is sent with --order.";

  private ProtocolRule() {}

  /** The strip's own order, if it is given, outranks the sheet's. */
  public static List<Finding> check(
      String subject, Output output, Part part, Optional<PixelRun> strip) {
    List<Finding> findings = new ArrayList<>();
    findings.add(
        Readings.worst(
            output.runs().stream().map(run -> order(subject, output, run, part, strip)).toList()));
    findings.add(
        Readings.worst(
            output.runs().stream().map(run -> bits(subject, output, run, part)).toList()));
    if (output.inverted()) {
      findings.add(
          Finding.of(
                  "protocol.polarity",
                  subject,
                  Verdict.UNKNOWN,
                  "This output is inverted: it idles high. Few parts expect that.")
              .withFix(
                  "Compare it with the sheet's waveform, and with any inverting level shifter."));
    }
    return findings;
  }

  private static Finding order(
      String subject, Output output, PixelRun run, Part part, Optional<PixelRun> strip) {
    String sent = run.order();
    if (sent == null) {
      return Finding.of(ORDER, subject, Verdict.UNKNOWN, "The file leaves the colour order open.")
          .withFix(SETTLE);
    }
    BiFunction<String, String, Finding> against =
        (wanted, who) ->
            compare(ORDER, subject, run, sent, wanted, who)
                .withFix(sent.equals(wanted) ? "" : output.advice().order(wanted));
    Optional<String> wired = strip.map(PixelRun::order);
    if (wired.isPresent()) {
      return against.apply(wired.get(), "the strip").withFound(sent);
    }
    if (part.isDriver()) {
      return Finding.of(
              ORDER,
              subject,
              Verdict.UNKNOWN,
              sent
                  + " is sent. The part is a driver IC, so the strip's wiring decides the order, not the sheet.")
          .withFound(sent)
          .withFix(
              "Show red, green and blue in turn, look at the strip, and give its order with --strip-order.");
    }
    Finding bySheet = bySheet(ORDER, subject, part, wanted -> against.apply(wanted, "the part"));
    return FieldReport.of(part, ORDER, FieldReport.Claim.HAS)
        .map(
            reported ->
                contested(
                    bySheet,
                    against.apply(reported.describe(""), "the real part"),
                    reported,
                    sent,
                    part))
        .orElse(bySheet)
        .withFound(sent);
  }

  /** Where the sheet and a field report disagree, either order may be right, so it only warns. */
  private static Finding contested(
      Finding bySheet, Finding byField, Reading reported, String sent, Part part) {
    Optional<Reading> alsoSeen =
        FieldReport.of(part, ORDER, FieldReport.Claim.TAKES)
            .filter(seen -> sent.equals(seen.value()));
    if (bySheet.verdict() == byField.verdict() && alsoSeen.isEmpty()) {
      return bySheet;
    }
    Finding cited = byField.citing(reported.mainEvidence());
    String says = cited.message().text() + " " + FieldReport.cite(reported);
    boolean printed =
        part.parameter(ORDER).stream()
            .flatMap(p -> p.readings().stream())
            .anyMatch(r -> sent.equals(r.value()));
    if (byField.verdict() == Verdict.PASS
        ? bySheet.verdict() != Verdict.FAIL
        : !printed && alsoSeen.isEmpty()) {
      return cited.withVerdict(cited.verdict(), says);
    }
    String other =
        alsoSeen
            .map(FieldReport::cite)
            .orElse(
                "But the sheet gives "
                    + part.parameter(ORDER).map(Parameter::describeAll).orElse("none")
                    + ".");
    return cited
        .withVerdict(Verdict.WARN, says + " " + other)
        .withFix(
            ("Show red, green and blue in turn, and look at the strip. " + cited.fix().text())
                .strip());
  }

  private static Finding bits(String subject, Output output, PixelRun run, Part part) {
    Integer sent = run.bits();
    if (sent == null) {
      return Finding.of(BITS, subject, Verdict.UNKNOWN, "The file leaves the bits of a pixel open.")
          .withFix(SETTLE);
    }
    return bySheet(
            BITS,
            subject,
            part,
            wanted -> {
              Finding finding =
                  compare(
                      BITS,
                      subject,
                      run,
                      sent + " bits a pixel",
                      wanted + " bits a pixel",
                      "the part");
              return finding.verdict() == Verdict.PASS || !wanted.matches("[1-9]\\d{0,2}")
                  ? finding
                  : finding
                      .withVerdict(
                          Verdict.FAIL,
                          finding.message().text()
                              + " The colours slip further at each pixel"
                              + unlit(output, sent, Integer.parseInt(wanted))
                              + ".")
                      .withFix(output.advice().bits(Integer.parseInt(wanted)));
            })
        .withFound(String.valueOf(sent));
  }

  private static String unlit(Output output, int sent, int wanted) {
    Integer pixels = output.pixels();
    return pixels == null || sent > wanted || output.runs().size() > 1
        ? ""
        : ", and the last " + (pixels - (long) pixels * sent / wanted) + " get no data";
  }

  private static Finding compare(
      String rule, String subject, PixelRun run, String sent, String wanted, String who) {
    String sends = "It sends " + sent + (run.where().isEmpty() ? "" : " to " + run.where());
    return sent.equals(wanted)
        ? Finding.of(rule, subject, Verdict.PASS, sends + ", as " + who + " expects.")
        : Finding.of(
                rule, subject, Verdict.FAIL, sends + ", but " + who + " expects " + wanted + ".")
            .breaks();
  }

  private static Finding bySheet(
      String key, String subject, Part part, Function<String, Finding> rule) {
    return part.parameter(key)
        .map(parameter -> Readings.judge(parameter, reading -> rule.apply(reading.describe(""))))
        .orElseGet(() -> Readings.missing(key, subject, key));
  }
}
