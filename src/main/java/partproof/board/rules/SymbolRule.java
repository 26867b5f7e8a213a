package partproof.board.rules;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import partproof.board.circuit.Fitted;
import partproof.board.circuit.Footprint;
import partproof.board.circuit.Identity;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Outline;
import partproof.board.circuit.PinWords;
import partproof.board.circuit.Seating;
import partproof.board.model.Pad;
import partproof.part.Category;
import partproof.part.Key;
import partproof.part.PackageName;
import partproof.part.PackagePins;
import partproof.part.Part;
import partproof.part.Pin;
import partproof.part.Reading;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/** The sheet's pinout against the symbol's names, and against what the pads are wired to. */
public final class SymbolRule {
  public static final BoardRule<Circuit> RULE =
      BoardRule.ofParts("board.pinout", SymbolRule::new, SymbolRule::judge).breaking().covering();

  static final Message REDRAW = Message.of("board.rules:symbol_rule.number_symbol_pins_sheet");

  static final int MOST_LISTED = 6;

  private final Circuit circuit;
  private final Ties ties;
  private final Legs legs;

  private SymbolRule(Circuit circuit) {
    this.circuit = circuit;
    ties = circuit.ties();
    legs = new Legs(circuit, ties);
  }

  private List<Finding> judge(Fitted fitted) {
    Seating placed = fitted.fit().placed();
    List<Pad> misnamed = placed.misnamed();
    if (!misnamed.isEmpty()) {
      return List.of(misnamed(fitted, misnamed));
    }
    List<Finding> faults =
        Stream.of(legs.fault(fitted), backwards(fitted), tab(fitted), senseOpen(fitted))
            .flatMap(Optional::stream)
            .toList();
    boolean seen =
        placed.crossed().isEmpty()
            && !fitted.part().sheet().pinout().isEmpty()
            && placed.pins().entrySet().stream()
                .anyMatch(each -> placed.isNamedAlike(each.getKey(), each.getValue()));
    return faults.isEmpty() && seen
        ? List.of(
            RULE.finding(
                Verdict.PASS, Message.of("board.rules:symbol_rule.each_symbol_pins_where")))
        : faults;
  }

  private static Finding misnamed(Fitted fitted, List<Pad> pads) {
    Map<Pad, Pin> pins = fitted.fit().placed().pins();
    List<Message> each =
        pads.stream()
            .limit(MOST_LISTED)
            .map(
                pad ->
                    Message.of(
                        "board.rules:symbol_rule.pad_drawn_meets",
                        pad.name(),
                        Footprint.label(pad),
                        pin(pins, pad).name()))
            .toList();
    PinWords words = fitted.fit().words();
    // Signals are named from either end, and the two sides of a switch are alike.
    boolean vital =
        words.isTransistor()
            || pads.stream()
                .map(pad -> pin(pins, pad))
                .anyMatch(pin -> Seating.isRail(pin) || isDirected(pin, words));
    Finding finding =
        RULE.finding(
            Findings.failIf(vital && !words.isDiode() && isCertain(fitted, pads)),
            Message.of(
                "board.rules:symbol_rule.symbol_does_not_pinout",
                fitted.part().number(),
                Message.clauses(each)),
            REDRAW);
    return fitted.part().sheet().pinout().isEmpty()
        ? finding.adding(Message.of("board.rules:symbol_rule.sheet_pins_not_known"))
        : Findings.citing(finding, fitted.part(), pin(pins, pads.get(0)));
  }

  private static boolean isDirected(Pin pin, PinWords words) {
    return Set.of(Pin.Type.OUTPUT, Pin.Type.ENABLE_HIGH, Pin.Type.ENABLE_LOW).contains(pin.type())
        && words.of(pin).stream()
            .noneMatch(word -> word.matches(".*[TR]X.*|.*D[IO]|S[IO]|M[IO]S[IO]"));
  }

  /** Whether the part, its package and the reading of these pads' pins are beyond doubt. */
  static boolean isCertain(Fitted fitted, List<Pad> pads) {
    Part part = fitted.part();
    Map<Pad, Pin> pins = fitted.fit().placed().pins();
    return fitted.fit().sure()
        && fitted.identity().by() != Identity.By.FOOTPRINT
        && pads.stream()
            .flatMap(pad -> Stream.ofNullable(pins.get(pad)))
            .flatMap(pin -> part.parameter(pin.key("pin_name")).stream())
            .allMatch(
                name ->
                    name.isReviewed()
                        || (name.reading().method() != Reading.Method.PICTURE
                            && name.alternatives().stream()
                                .allMatch(
                                    other ->
                                        !Collections.disjoint(
                                            fitted.fit().words().of(other.describe("")),
                                            fitted.fit().words().of(name.describe())))))
        && !hasUnusualLegs(fitted)
        && !fitsAnotherVariant(fitted);
  }

  /** The sheet gives no legs, or numbers a SOT-23 in a way that may be its own. */
  private static boolean hasUnusualLegs(Fitted fitted) {
    PinWords words = fitted.fit().words();
    return words.isTransistor()
        && fitted
            .fit()
            .packaged()
            .or(fitted.fit().footprint()::named)
            .filter(Outline::isSmallWithThreeLeads)
            .isPresent()
        && !fitted.part().sheet().pinout().stream()
            .map(words::of)
            .toList()
            .equals(words.legs().stream().map(words::of).toList());
  }

  /** Unless the number is a listed one, the board may be drawn for a variant with other pins. */
  private static boolean fitsAnotherVariant(Fitted fitted) {
    Part part = fitted.part();
    Seating placed = fitted.fit().placed();
    return !PackageFit.isListed(part)
        && PackagePins.allIn(part.whole()).stream()
            .filter(
                other ->
                    PackageName.of(other.packageName())
                        .flatMap(name -> fitted.fit().packaged().map(name::mayBe))
                        .orElse(true))
            .anyMatch(
                other ->
                    placed.pins().values().stream()
                        .anyMatch(
                            pin ->
                                !pin.name()
                                    .equals(other.pins().getOrDefault(pin.id(), pin.name()))));
  }

  /** A regulator whose input is on the rail that is named for its output, and the reverse. */
  private Optional<Finding> backwards(Fitted fitted) {
    List<Pad> ins = fitted.pads(Pin.Type.POWER).toList();
    List<Pad> outs = fitted.pads(Pin.Type.POWER_OUT).toList();
    String in = RatingRule.only(ins).orElse("");
    String out = RatingRule.only(outs).orElse("");
    Optional<Double> gives =
        Limit.readings(fitted.part(), Key.OUTPUT_VOLTAGE)
            .findFirst()
            .flatMap(reading -> reading.bounds().centre());
    double low = named(in).orElse(0.0);
    boolean isOutput = gives.filter(volts -> Math.abs(volts - low) < 0.1).isPresent();
    boolean higher =
        named(out)
            .map(high -> high > low)
            .orElse(isOutput && NetNames.plain(out).matches("\\+?V?_?(?:IN|BATT?|RAW|SYS)\\+?"));
    if (fitted.part().category() != Category.REGULATOR || low <= 0 || !higher) {
      return Optional.empty();
    }
    return Optional.of(
        Findings.citing(
            RULE.finding(
                Findings.failIf(isCertain(fitted, List.of(ins.get(0), outs.get(0)))),
                Message.of(
                    "board.rules:symbol_rule.input_output_linear_regulator",
                    fitted.part().number(),
                    in,
                    out),
                REDRAW),
            fitted.part(),
            fitted.pin(ins.get(0)).orElseThrow()));
  }

  private Optional<Double> named(String net) {
    return circuit.rails().named(net).map(rail -> rail.volts().high());
  }

  /** The tab of a three-lead power package is one piece of metal with its middle lead. */
  private Optional<Finding> tab(Fitted fitted) {
    Map<Pad, Pin> pins = fitted.fit().placed().pins();
    if (fitted
        .fit()
        .packaged()
        .or(fitted.fit().footprint()::named)
        .filter(name -> name.likelyPins() == 3)
        .flatMap(Outline::of)
        .filter(outline -> outline.style() == Outline.Style.TAB)
        .isEmpty()) {
      return Optional.empty();
    }
    Optional<Pad> middle =
        pins.keySet().stream()
            .filter(
                pad ->
                    pin(pins, pad).number() == 2
                        && !ties.isOpen(pad)
                        && pin(pins, pad).type() != Pin.Type.GROUND)
            .findFirst();
    return middle.flatMap(
        lead ->
            fitted
                .pads(Pin.Type.TAB)
                .filter(
                    tab ->
                        !ties.isOpen(tab)
                            && !circuit.rails().joined(lead.net()).contains(tab.net()))
                .findFirst()
                .map(
                    tab ->
                        Findings.citing(
                            RULE.finding(
                                Findings.failIf(
                                    ties.isGround(tab.net())
                                        && !NetNames.isGround(lead.net())
                                        && isCertain(fitted, List.of(lead))),
                                Message.of(
                                    "board.rules:symbol_rule.tab_package_joined_pin",
                                    fitted.part().number(),
                                    tab.net(),
                                    pin(pins, lead).name(),
                                    lead.net()),
                                Message.of("board.rules:symbol_rule.put_tab_no_net", lead.net())),
                            fitted.part(),
                            pin(pins, lead))));
  }

  /** Look-alikes have nothing on the pin where this regulator senses its output. */
  private Optional<Finding> senseOpen(Fitted fitted) {
    boolean adjustable =
        fitted.part().parameter(Key.OUTPUT_VOLTAGE).isEmpty()
            && fitted.part().parameter(Key.OUTPUT_REFERENCE).isPresent();
    return Stream.of("ADJ", "SENSE", "SNS", "VSENSE", "VOS")
        .filter(word -> Supplies.isRegulator(fitted))
        .flatMap(word -> fitted.pads(word).stream())
        .filter(pad -> ties.isOpen(pad) && !Supplies.name(fitted, pad).contains("/"))
        .findFirst()
        .map(
            pad ->
                Findings.citing(
                    RULE.finding(
                        Findings.failIf(
                            adjustable
                                && PackageFit.isListed(fitted.part())
                                && isCertain(fitted, List.of(pad))),
                        Message.of(
                            "board.rules:symbol_rule.pad_open_where_senses",
                            pad.name(),
                            fitted.part().number(),
                            Supplies.name(fitted, pad)),
                        Message.of("board.rules:symbol_rule.wire_sheet_shows_fit")),
                    fitted.part(),
                    fitted.pin(pad).orElseThrow()));
  }

  private static Pin pin(Map<Pad, Pin> pins, Pad pad) {
    return Objects.requireNonNull(pins.get(pad));
  }
}
