package partproof.board.rules;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.board.circuit.Fitted;
import partproof.board.circuit.PinWords;
import partproof.board.circuit.Seating;
import partproof.board.level.Voltage;
import partproof.board.model.Pad;
import partproof.board.rules.Ties.Level;
import partproof.part.Category;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Part;
import partproof.part.Pin;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/** The voltage that rails put on a chip's other pins, and across transistors and diodes. */
public final class RatingRule {
  public static final BoardRule<Circuit> RULE =
      BoardRule.ofParts(RailRule.RULE.name(), RatingRule::new, RatingRule::judge).covering();

  /** Many pins have a clamp, and their sheets allow a weak pull-up to any rail. */
  private static final double CLAMPED_AMPS = 0.0005;

  /** A suppressor starts to conduct about this far above its stand-off voltage. */
  private static final double BREAKDOWN = 1.25;

  private static final Set<Pin.Type> INPUTS =
      Set.of(Pin.Type.INPUT, Pin.Type.ENABLE_HIGH, Pin.Type.ENABLE_LOW, Pin.Type.BIDIRECTIONAL);

  /** Parts whose inputs are all alike, so that the sheet's one rating for inputs holds for each. */
  private static final Set<Category> DIGITAL = Set.of(Category.LOGIC, Category.MEMORY);

  /** These measure a rail, and have ratings of their own. */
  private static final Pattern SENSING =
      Pattern.compile("(?i).*(?:[+−-]|BUS|BAT|SENS|SNS|IN[PNM]|CS[PN]).*");

  private static final Finding PASS =
      RULE.finding(Verdict.PASS, Message.of("board.rules:rating_rule.no_rail_puts_more"));

  private final Ties ties;

  private RatingRule(Circuit circuit) {
    ties = circuit.ties();
  }

  private List<Finding> judge(Fitted fitted) {
    PinWords words = fitted.fit().words();
    if (fitted.fit().placed().isContradicted()) {
      return List.of();
    }
    if (words.isTransistor()) {
      return transistor(fitted).stream().toList();
    }
    if (words.isDiode()) {
      return diode(fitted).stream().toList();
    }
    Supplies supplies = Supplies.of(fitted, ties);
    return fitted.fit().footprint().lands().stream()
        .flatMap(
            pad ->
                fitted
                    .pin(pad)
                    .filter(pin -> !Seating.isRail(pin))
                    .flatMap(pin -> pin(fitted, supplies, pad, pin))
                    .stream())
        .toList();
  }

  private Optional<Finding> pin(Fitted fitted, Supplies supplies, Pad pad, Pin pin) {
    Level level = ties.level(pad.net()).orElse(null);
    Voltage volts = level == null ? null : supplies.above(level.volts()).orElse(null);
    if (level == null || volts == null || volts.high() <= 0 || pin.type() == Pin.Type.UNCONNECTED) {
      return Optional.empty();
    }
    Part part = fitted.part();
    boolean own = part.parameter(pin.key("pin_rating")).isPresent();
    if (!own && (!INPUTS.contains(pin.type()) || SENSING.matcher(pin.name()).matches())) {
      return Optional.empty();
    }
    return Limit.against(
            volts.high(),
            Limit.readings(part, own ? pin.key("pin_rating") : Key.RATING_INPUT_VOLTAGE),
            supplies.highest())
        .map(
            limit -> {
              if (!limit.isUnder(volts.high())) {
                return PASS;
              }
              boolean forced = volts.high() - limit.volts() >= CLAMPED_AMPS * level.ohms();
              // Sheets often have a pin tied to the supply, and then a lower rating is misread.
              boolean onOwnSupply =
                  supplies.highest().filter(most -> most >= volts.high()).isPresent();
              boolean certain =
                  forced
                      && !(followsSupply(limit) && limit.isBarelyUnder(volts.high()))
                      && fitted.fit().sure()
                      && (own || (DIGITAL.contains(part.category()) && !onOwnSupply));
              return limit.cite(
                  RULE.finding(
                      Findings.failIf(certain),
                      level.ohms() == 0
                          ? Message.of(
                              "board.rules:rating_rule.pin_absolute_maximum",
                              pin.id(),
                              pin.name(),
                              part.number(),
                              level.rail(),
                              volts.label(),
                              limit.label())
                          : Message.of(
                              "board.rules:rating_rule.pin_pulled_up_from",
                              pin.id(),
                              pin.name(),
                              part.number(),
                              level.rail(),
                              volts.label(),
                              limit.label()),
                      Message.of("board.rules:rating_rule.tie_lower_rail_divide", limit.label())),
                  volts.high());
            });
  }

  /** Such a limit compares two rails, which may be meant to be alike. */
  private static boolean followsSupply(Limit limit) {
    Figure most = limit.reading().bounds().max();
    return most != null && most.isRelative();
  }

  /** While it is off, with its load or pull-up holding the far leg at a rail. */
  private Optional<Finding> transistor(Fitted fitted) {
    boolean bipolar = fitted.part().category() == Category.BJT;
    Optional<String> out = only(fitted.pads(bipolar ? "C" : "D"));
    Optional<String> common = only(fitted.pads(bipolar ? "E" : "S"));
    return out.flatMap(ties::level)
        .flatMap(
            level -> common.flatMap(ties::volts).map(volts -> Ties.between(level.volts(), volts)))
        .map(volts -> Math.max(volts.high(), -volts.low()))
        .flatMap(
            volts ->
                Limit.against(volts, fitted.part(), Key.TRANSISTOR_VOLTAGE)
                    .map(limit -> across(fitted, volts, limit, true)));
  }

  /** Between two rails. A two-pad diode from a rail to ground can only be meant to block. */
  private Optional<Finding> diode(Fitted fitted) {
    List<String> nets = fitted.component().nets();
    Stream<Voltage> reverse =
        fitted.pins().isEmpty() && nets.size() == 2 && nets.stream().anyMatch(ties::isGround)
            ? nets.stream().flatMap(net -> ties.volts(net).stream())
            : only(fitted.pads("A")).stream()
                .flatMap(
                    anode ->
                        fitted.pads("K").stream()
                            .flatMap(cathode -> ties.across(cathode.net(), anode).stream()));
    return reverse
        .map(Voltage::high)
        .max(Double::compare)
        .flatMap(
            volts ->
                Limit.against(volts, fitted.part(), Key.DIODE_REVERSE_VOLTAGE)
                    .map(
                        limit ->
                            across(
                                fitted,
                                volts,
                                limit,
                                fitted.part().category() == Category.DIODE
                                    || volts > limit.volts() * BREAKDOWN)));
  }

  private static Finding across(Fitted fitted, double volts, Limit limit, boolean certain) {
    return limit.isUnder(volts)
        ? limit.cite(
            RULE.finding(
                Findings.failIf(certain),
                Message.of(
                    "board.rules:rating_rule.block_rated",
                    fitted.part().number(),
                    Figure.format(volts),
                    limit.label()),
                Message.of("board.rules:rating_rule.fit_part_rated_more", Figure.format(volts))),
            volts)
        : PASS;
  }

  static Optional<String> only(List<Pad> pads) {
    List<String> nets =
        pads.stream().map(Pad::net).filter(net -> !net.isEmpty()).distinct().toList();
    return nets.size() == 1 ? Optional.of(nets.get(0)) : Optional.empty();
  }
}
