package partproof.sourcing.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.part.Key;
import partproof.part.PadLayout;
import partproof.part.PadOrder;
import partproof.part.Part;
import partproof.part.Pin;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.sourcing.compare.Assessment.Concern;
import partproof.text.Message;

/** Whether the substitute's pads meet the same nets. */
public final class PinoutRule {
  static final String RULE = "substitute.pinout";
  static final Message NEW_FOOTPRINT = Message.of("sourcing.compare:pinout_rule.new_footprint");

  private PinoutRule() {}

  /** A part that only has to be turned fits the board, and changes its placement. */
  public static Assessment assess(Pair pair) {
    Finding finding = check(pair).breaks();
    return finding.verdict() == Verdict.WARN
        ? new Assessment(finding, Concern.PROCESS, Message.of("sourcing.compare:topic.orientation"))
        : new Assessment(finding, Concern.BOARD, Message.of("sourcing.compare:topic.pinout"));
  }

  private static Finding check(Pair pair) {
    if (pair.either(part -> part.sheet().pins().isEmpty())) {
      return pair.lacking(
          RULE,
          Message.of("sourcing.compare:pinout_rule.pin_table"),
          Key.pin(1),
          part -> !part.sheet().pins().isEmpty());
    }
    if (pair.either(PinoutRule::isUnsettled)) {
      return pair.finding(
              RULE,
              Verdict.UNKNOWN,
              Message.of("sourcing.compare:pinout_rule.pin_table_gaps_covers"))
          .withFix(Message.of("sourcing.compare:pinout_rule.complete_pick_package_you"))
          .lacking(Missing.Kind.READING, Key.pin(1).id());
    }
    Finding finding = judge(pair, roles(pair.original()), roles(pair.substitute()));
    return pair.substitute()
        .parameter(Key.pin(1))
        .map(pin -> finding.citing(pin.reading().mainEvidence()))
        .orElse(finding);
  }

  private static Finding judge(Pair pair, List<Pin.Role> was, List<Pin.Role> now) {
    Optional<PadLayout> from = PadLayout.of(pair.original());
    Optional<PadLayout> to = PadLayout.of(pair.substitute());
    Optional<PadOrder> before = PadOrder.of(pair.original());
    Optional<PadOrder> after = PadOrder.of(pair.substitute());
    boolean byLayouts = from.isPresent() && to.isPresent();
    boolean byPads = byLayouts || (before.isPresent() && after.isPresent());
    BiFunction<Verdict, Message, Finding> finding =
        (verdict, result) ->
            pair.finding(
                RULE,
                verdict,
                byPads
                    ? Message.of("sourcing.compare:pinout_rule.by_pads", result)
                    : Message.of("sourcing.compare:pinout_rule.by_number", result));
    if (byPads && !(byLayouts ? from.equals(to) : before.equals(after))) {
      return finding
          .apply(
              Verdict.FAIL,
              Message.of(
                  "sourcing.compare:pinout_rule.other_pads",
                  PadOrder.describe(pair.substitute()).orElseThrow(),
                  PadOrder.describe(pair.original()).orElseThrow()))
          .withFix(NEW_FOOTPRINT);
    }
    if (was.equals(now)) {
      return was.contains(Pin.Role.OTHER)
          ? finding
              .apply(
                  Verdict.UNKNOWN, Message.of("sourcing.compare:pinout_rule.others_not_compared"))
              .withFix(Message.of("sourcing.compare:pinout_rule.compare_them_sheets"))
              .lacking(Missing.Kind.INPUT, "pin functions")
          : finding.apply(
              Verdict.PASS, Message.of("sourcing.compare:pinout_rule.same", listed(now)));
    }
    List<Pin.Role> reversed = new ArrayList<>(now);
    Collections.reverse(reversed);
    boolean inRow = Stream.concat(from.stream(), to.stream()).anyMatch(PadLayout.ROW::equals);
    boolean sameRoles = was.stream().sorted().toList().equals(now.stream().sorted().toList());
    boolean turned = inRow ? was.equals(reversed) : (byPads && sameRoles) || isRotation(was, now);
    Message differ = Message.of("sourcing.compare:pinout_rule.differ", listed(now), listed(was));
    if (turned) {
      return finding
          .apply(
              Verdict.WARN,
              inRow
                  ? Message.of("sourcing.compare:pinout_rule.other_end", differ)
                  : Message.of("sourcing.compare:pinout_rule.other_corner", differ))
          .withFix(Message.of("sourcing.compare:pinout_rule.check_orientation_tape_turn"));
    }
    if (!inRow && isRotation(was, reversed)) {
      return finding
          .apply(Verdict.UNKNOWN, differ)
          .adding(Message.of("sourcing.compare:pinout_rule.mirror_image"))
          .withFix(Message.of("sourcing.compare:pinout_rule.compare_package_drawings_set"))
          .lacking(Missing.Kind.VALUE, Key.PACKAGE_PADS.id());
    }
    return finding.apply(Verdict.FAIL, differ).withFix(NEW_FOOTPRINT);
  }

  private static boolean isRotation(List<Pin.Role> one, List<Pin.Role> other) {
    return one.size() == other.size()
        && Collections.indexOfSubList(Stream.concat(one.stream(), one.stream()).toList(), other)
            >= 0;
  }

  private static boolean isUnsettled(Part part) {
    List<Pin> pins = part.sheet().pins();
    return pins.get(pins.size() - 1).number() != pins.size()
        || part.sheet().parameters().stream()
            .anyMatch(p -> p.key().startsWith("pin.") && !p.alternatives().isEmpty());
  }

  private static List<Pin.Role> roles(Part part) {
    return part.sheet().pins().stream().map(Pin::role).toList();
  }

  private static String listed(List<Pin.Role> roles) {
    return roles.stream().map(Pin.Role::name).collect(Collectors.joining(" "));
  }
}
