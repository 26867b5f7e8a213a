package partproof.pixel.controller.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import partproof.part.FieldReport;
import partproof.part.Key;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.pixel.controller.output.Output;
import partproof.pixel.controller.output.PixelRun;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Readings;
import partproof.report.Verdict;
import partproof.text.Message;

/** The colour order, the bits of a pixel and the line's polarity. */
public final class ProtocolRule {
  private static final Key ORDER = Key.PROTOCOL_COLOR_ORDER;
  private static final Key BITS = Key.PROTOCOL_BITS_PER_PIXEL;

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
                  Message.of("controller.rules:protocol_rule.output_inverted_idles_high"))
              .withFix(Message.of("controller.rules:protocol_rule.compare_sheet_waveform_any"))
              .lacking(Missing.Kind.INPUT, "polarity"));
    }
    return findings;
  }

  private static Finding order(
      String subject, Output output, PixelRun run, Part part, Optional<PixelRun> strip) {
    String sent = run.order();
    if (sent == null) {
      return leftOpen(
          ORDER, subject, Message.of("controller.rules:protocol_rule.file_leaves_colour_order"));
    }
    BiFunction<String, Message, Finding> against =
        (wanted, who) ->
            compare(ORDER, subject, run, Message.verbatim(sent), Message.verbatim(wanted), who)
                .withFix(sent.equals(wanted) ? Message.NONE : output.advice().order(wanted));
    Optional<String> wired = strip.map(PixelRun::order);
    if (wired.isPresent()) {
      return against
          .apply(wired.get(), Message.of("controller.rules:protocol_rule.strip"))
          .withFound(sent);
    }
    if (part.isDriver()) {
      return Finding.of(
              ORDER.id(),
              subject,
              Verdict.UNKNOWN,
              Message.of("controller.rules:protocol_rule.sent_part_driver_ic", sent))
          .withFound(sent)
          .withFix(Message.of("controller.rules:protocol_rule.show_red_green_blue"))
          .lacking(Missing.Kind.OPTION, "strip-order");
    }
    Finding bySheet =
        bySheet(
            ORDER,
            subject,
            part,
            wanted -> against.apply(wanted, Message.of("controller.rules:protocol_rule.part")));
    return FieldReport.of(part, ORDER, FieldReport.Claim.HAS)
        .map(
            reported ->
                contested(
                    bySheet,
                    against.apply(
                        reported.describe(""),
                        Message.of("controller.rules:protocol_rule.real_part")),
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
    Message says = Message.sentences(List.of(cited.message(), FieldReport.cite(reported)));
    boolean printed =
        part.parameter(ORDER).stream()
            .flatMap(p -> p.readings().stream())
            .anyMatch(r -> sent.equals(r.value()));
    if (byField.verdict() == Verdict.PASS
        ? bySheet.verdict() != Verdict.FAIL
        : !printed && alsoSeen.isEmpty()) {
      return cited.withVerdict(cited.verdict(), says);
    }
    Object other =
        alsoSeen.isPresent()
            ? FieldReport.cite(alsoSeen.get())
            : part.parameter(ORDER)
                .map(
                    given ->
                        Message.of(
                            "controller.rules:protocol_rule.but_sheet_gives", given.describeAll()))
                .orElse(Message.of("controller.rules:protocol_rule.but_sheet_gives_none"));
    return cited
        .withVerdict(Verdict.WARN, Message.sentences(List.of(says, other)))
        .withFix(
            Message.of("controller.rules:protocol_rule.show_red_green_blue_2").then(cited.fix()));
  }

  private static Finding bits(String subject, Output output, PixelRun run, Part part) {
    Integer sent = run.bits();
    if (sent == null) {
      return leftOpen(
          BITS, subject, Message.of("controller.rules:protocol_rule.file_leaves_bits_pixel"));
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
                      Message.of("controller.rules:protocol_rule.bits_pixel", sent),
                      Message.of("controller.rules:protocol_rule.bits_pixel", wanted),
                      Message.of("controller.rules:protocol_rule.part"));
              return finding.verdict() == Verdict.PASS || !wanted.matches("[1-9]\\d{0,2}")
                  ? finding
                  : finding
                      .adding(slipping(output, sent, Integer.parseInt(wanted)))
                      .withFix(output.advice().bits(Integer.parseInt(wanted)));
            })
        .withFound(String.valueOf(sent));
  }

  private static Message slipping(Output output, int sent, int wanted) {
    Integer pixels = output.pixels();
    return pixels == null || sent > wanted || output.runs().size() > 1
        ? Message.of("controller.rules:protocol_rule.colours_slip_further_each")
        : Message.of(
            "controller.rules:protocol_rule.colours_slip_further_each_2",
            pixels - (long) pixels * sent / wanted);
  }

  private static Finding leftOpen(Key key, String subject, Message says) {
    return Finding.of(key.id(), subject, Verdict.UNKNOWN, says)
        .withFix(Message.of("controller.rules:protocol_rule.settle_chip_library_version"))
        .lacking(Missing.Kind.OPTION, "order");
  }

  private static Finding compare(
      Key key, String subject, PixelRun run, Message sent, Message wanted, Message who) {
    Message what =
        run.where().isEmpty()
            ? sent
            : Message.of("controller.rules:protocol_rule.sent_to", sent, run.where());
    return sent.equals(wanted)
        ? Finding.of(
            key.id(),
            subject,
            Verdict.PASS,
            Message.of("controller.rules:protocol_rule.as_expected", what, who))
        : Finding.of(
                key.id(),
                subject,
                Verdict.FAIL,
                Message.of("controller.rules:protocol_rule.not_as_expected", what, who, wanted))
            .breaks();
  }

  private static Finding bySheet(
      Key key, String subject, Part part, Function<String, Finding> rule) {
    return part.parameter(key)
        .map(parameter -> Readings.judge(parameter, reading -> rule.apply(reading.describe(""))))
        .orElseGet(() -> Readings.missing(key.id(), subject, key));
  }
}
