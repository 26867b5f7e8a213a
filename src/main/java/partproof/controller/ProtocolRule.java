package partproof.controller;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Readings;
import partproof.report.Verdict;

/** The colour order, the bits of a pixel and the line's polarity. */
final class ProtocolRule {
  private static final String ORDER = "protocol.color_order";
  private static final String BITS = "protocol.bits_per_pixel";

  private ProtocolRule() {}

  static List<Finding> check(String subject, Output output, Part part) {
    List<Finding> findings = new ArrayList<>();
    findings.add(
        Readings.worst(
            output.runs().stream().map(run -> order(subject, output, run, part)).toList()));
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
              .withFix("Compare it with the sheet's waveform."));
    }
    return findings;
  }

  private static Finding order(String subject, Output output, Run run, Part part) {
    String sent = run.order();
    if (sent == null) {
      return Finding.of(ORDER, subject, Verdict.UNKNOWN, "The file leaves the colour order open.")
          .withFix("Settle it with --chip and --library-version.");
    }
    if (part.sheet().value("kind").filter("driver"::equals).isPresent()) {
      return Finding.of(
              ORDER,
              subject,
              Verdict.UNKNOWN,
              sent
                  + " is sent. The part is a driver IC, so the strip's wiring decides the order, not the sheet.")
          .withFound(sent)
          .withFix("Show red, green and blue in turn, and look at the strip.");
    }
    return judge(ORDER, subject, part, sent, run.where(), wanted -> output.advice().order(wanted));
  }

  private static Finding bits(String subject, Output output, Run run, Part part) {
    Finding finding =
        judge(
            BITS,
            subject,
            part,
            run.bits() + "",
            run.where(),
            wanted ->
                wanted.matches("\\d{1,3}") ? output.advice().bits(Integer.parseInt(wanted)) : "");
    return finding.verdict() == Verdict.FAIL
        ? finding.withVerdict(
            Verdict.FAIL, finding.message() + " The colours slip further at each pixel.")
        : finding;
  }

  private static Finding judge(
      String key, String subject, Part part, String sent, String where, UnaryOperator<String> fix) {
    String unit = key.equals(BITS) ? " bits a pixel" : "";
    return part.parameter(key)
        .map(
            parameter ->
                Readings.judge(
                    parameter,
                    reading -> {
                      String wanted = reading.describe("");
                      String sends =
                          "It sends " + sent + unit + (where.isEmpty() ? "" : " to " + where);
                      return sent.equals(wanted)
                          ? Finding.of(key, subject, Verdict.PASS, sends + ", as the part expects.")
                          : Finding.of(
                                  key,
                                  subject,
                                  Verdict.FAIL,
                                  sends + ", but the part expects " + wanted + ".")
                              .withFix(fix.apply(wanted));
                    }))
        .orElseGet(() -> Readings.missing(key, subject, key))
        .withFound(sent);
  }
}
