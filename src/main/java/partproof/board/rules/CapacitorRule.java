package partproof.board.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.board.circuit.Fitted;
import partproof.board.circuit.Footprint;
import partproof.board.circuit.Kind;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Reading;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/** The capacitors that regulators and chips need, and what each capacitor can take. */
public final class CapacitorRule {
  public static final BoardRule<Circuit> REQUIRED =
      BoardRule.ofParts("board.capacitor", CapacitorRule::new, CapacitorRule::required);
  public static final BoardRule<Circuit> DECOUPLING =
      BoardRule.ofParts("board.decoupling", CapacitorRule::new, CapacitorRule::decoupling);
  public static final BoardRule<Circuit> VOLTAGE =
      ofCapacitors(RailRule.RULE.name(), CapacitorRule::voltage).covering();
  public static final BoardRule<Circuit> DIRECTION =
      ofCapacitors(ReversalRule.RULE.name(), CapacitorRule::direction).breaking();

  /** Advice is followed loosely, so only less than this share of it is worth a warning. */
  private static final double OF_ADVICE = 0.4;

  /** KiCad's footprints for polarised capacitors, whose pad 1 is the positive one. */
  private static final Pattern POLARISED =
      Pattern.compile("CP_(?:Elec|EIA|Radial|Axial|Tantalum).*");

  private final Circuit circuit;
  private final Ties ties;
  private final Capacitors capacitors;

  private CapacitorRule(Circuit circuit) {
    this.circuit = circuit;
    ties = circuit.ties();
    capacitors = new Capacitors(circuit);
  }

  private static BoardRule<Circuit> ofCapacitors(
      String name, BiFunction<CapacitorRule, Component, Optional<Finding>> judge) {
    return new BoardRule<>(
        name,
        circuit -> {
          CapacitorRule rule = new CapacitorRule(circuit);
          List<Component> all =
              circuit.board().components().stream()
                  .filter(
                      each ->
                          each.fitted()
                              && circuit.nets().kind(each) == Kind.CAPACITOR
                              && each.nets().size() == 2)
                  .toList();
          return Findings.ofEach(
              all,
              each -> each,
              each -> judge.apply(rule, each).stream().toList(),
              circuit.board());
        });
  }

  private List<Finding> required(Fitted fitted) {
    if (!Supplies.isRegulator(fitted) || fitted.fit().placed().isContradicted()) {
      return List.of();
    }
    return Stream.concat(
            RatingRule.only(fitted.pads("IN"))
                .flatMap(net -> required(fitted, net, Key.DESIGN_INPUT_CAPACITOR))
                .stream(),
            Capacitors.outputOf(fitted, circuit)
                .flatMap(net -> required(fitted, net, Key.DESIGN_OUTPUT_CAPACITOR))
                .stream())
        .toList();
  }

  private Optional<Finding> required(Fitted fitted, String net, Key key) {
    Capacitors.Bank bank = capacitors.on(net);
    String number = fitted.part().number();
    Reading asked =
        Limit.readings(fitted.part(), key)
            .filter(each -> least(each) > 0)
            .min(Comparator.comparingDouble(CapacitorRule::least))
            .orElse(null);
    if (asked == null) {
      return bank.count() > 0
          ? Optional.empty()
          : Optional.of(
              REQUIRED.finding(
                  Verdict.WARN,
                  Message.of(
                      "board.rules:capacitor_rule.no_capacitor_most_regulators", number, net),
                  Message.of("board.rules:capacitor_rule.add_capacitor_sheet_shows")));
    }
    boolean must = asked.bounds().min() != null;
    double least = least(asked);
    if (bank.microfarads() >= least * (must ? 1 : OF_ADVICE) - 1e-9) {
      return Optional.of(
          REQUIRED.finding(
              Verdict.PASS,
              Message.of("board.rules:capacitor_rule.each_regulator_capacitors_sheet")));
    }
    String has = Figure.format(bank.microfarads());
    // The supply that feeds an input has capacitors of its own.
    return Optional.of(
        REQUIRED
            .finding(
                Findings.failIf(
                    must
                        && key.equals(Key.DESIGN_OUTPUT_CAPACITOR)
                        && bank.microfarads() < least * OF_ADVICE),
                must
                    ? Message.of(
                        "board.rules:capacitor_rule.needs_least",
                        number,
                        has,
                        net,
                        Figure.format(least))
                    : Message.of(
                        "board.rules:capacitor_rule.sheet_advises",
                        number,
                        has,
                        net,
                        Figure.format(least)),
                Message.of("board.rules:capacitor_rule.put_more_beside_pin", Figure.format(least)))
            .measured(
                bank.microfarads(),
                Bounds.atLeast(least),
                Bounds.atLeast(least).margin(bank.microfarads()),
                "µF")
            .citing(asked.mainEvidence()));
  }

  private static double least(Reading reading) {
    return Stream.of(reading.bounds().min(), reading.bounds().typ())
        .filter(Objects::nonNull)
        .findFirst()
        .map(Figure::constant)
        .orElse(0.0);
  }

  /** A module has capacitors of its own. */
  private List<Finding> decoupling(Fitted fitted) {
    if (Supplies.isRegulator(fitted)
        || fitted.fit().words().isDiode()
        || !fitted.fit().sure()
        || fitted.fit().placed().isContradicted()) {
      return List.of();
    }
    Supplies supplies = Supplies.of(fitted, ties);
    List<Pad> pads =
        supplies.pads().stream()
            .filter(pad -> supplies.isMain(pad) && ties.isRail(pad.net()))
            .toList();
    if (pads.isEmpty()) {
      return List.of();
    }
    if (pads.stream().anyMatch(this::isDecoupled)) {
      return List.of(
          DECOUPLING.finding(
              Verdict.PASS, Message.of("board.rules:capacitor_rule.each_chip_capacitor_supply")));
    }
    String net = pads.get(0).net();
    Finding lacking =
        DECOUPLING.finding(
            Verdict.WARN,
            capacitors.on(net).count() == 0
                ? Message.of(
                    "board.rules:capacitor_rule.no_capacitor_supply", fitted.part().number(), net)
                : Message.of(
                    "board.rules:capacitor_rule.no_capacitor_within_mm",
                    fitted.part().number(),
                    Figure.format(Capacitors.REACH),
                    net),
            Message.of("board.rules:capacitor_rule.put_nf_what_sheet"));
    return List.of(
        Limit.readings(fitted.part(), Key.DESIGN_DECOUPLING)
            .filter(reading -> !"not needed".equals(reading.value()))
            .findFirst()
            .map(asked -> lacking.citing(asked.mainEvidence()))
            .orElse(lacking));
  }

  private boolean isDecoupled(Pad pad) {
    Capacitors.Bank bank = capacitors.on(pad.net());
    return bank.count() > 0 && (bank.places().isEmpty() || bank.places().areNear(pad));
  }

  /** A maker's number outranks a sheet, which is for a whole series. */
  private Optional<Finding> voltage(Component capacitor) {
    List<String> nets = capacitor.nets();
    return ties.across(nets.get(0), nets.get(1))
        .map(volts -> Math.max(volts.high(), -volts.low()))
        .filter(volts -> volts > 0)
        .flatMap(
            volts ->
                Limit.against(
                        volts,
                        capacitors.describe(capacitor).first(Key.PASSIVE_VOLTAGE).stream(),
                        Optional.empty())
                    .or(
                        () ->
                            Optional.ofNullable(circuit.others().get(capacitor))
                                .flatMap(
                                    fitted ->
                                        Limit.against(volts, fitted.part(), Key.PASSIVE_VOLTAGE)))
                    .map(
                        limit ->
                            limit.isUnder(volts)
                                ? limit.cite(
                                    VOLTAGE.finding(
                                        Findings.failIf(!limit.isBarelyUnder(volts)),
                                        Message.of(
                                            "board.rules:capacitor_rule.capacitor_across_between",
                                            limit.label(),
                                            Figure.format(volts),
                                            Message.all(nets.stream().sorted().toList())),
                                        Message.of(
                                            "board.rules:capacitor_rule.fit_one_rated_well",
                                            Figure.format(volts))),
                                    volts)
                                : VOLTAGE.finding(
                                    Verdict.PASS,
                                    Message.of(
                                        "board.rules:capacitor_rule.each_capacitor_whose_rating"))));
  }

  /** Ceramic capacitors are put on a polarised one's lands too, so those alone only warn. */
  private Optional<Finding> direction(Component capacitor) {
    Optional<Pad> marked =
        capacitor.pads().stream()
            .filter(pad -> Footprint.label(pad).matches("\\+|POS|PLUS"))
            .findFirst();
    Pad plus =
        marked
            .or(
                () ->
                    capacitor.pads().stream()
                        .filter(
                            pad ->
                                pad.name().equals("1")
                                    && POLARISED.matcher(capacitor.footprint()).matches())
                        .findFirst())
            .orElse(null);
    if (plus == null) {
      return Optional.empty();
    }
    String minus =
        capacitor.nets().stream().filter(net -> !net.equals(plus.net())).findFirst().orElseThrow();
    boolean reversed =
        ties.across(plus.net(), minus)
            .map(volts -> volts.high() < 0)
            .orElse(ties.isGround(plus.net()) && ties.isPositive(minus));
    return Optional.of(
            DIRECTION.finding(
                Findings.failIf(
                    marked.isPresent()
                        || capacitors.describe(capacitor).isPolarised()
                        || !capacitor.footprint().matches("CP_(?:EIA|Tantalum).*")),
                Message.of(
                    "board.rules:capacitor_rule.polarised_capacitor_positive_pad",
                    plus.net(),
                    minus),
                Message.of("board.rules:capacitor_rule.turn_round")))
        .filter(finding -> reversed);
  }
}
