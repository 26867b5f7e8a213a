package partproof.board.rules;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import partproof.board.circuit.Fitted;
import partproof.board.circuit.Identity;
import partproof.board.circuit.NetNames;
import partproof.board.level.Rails;
import partproof.board.level.Voltage;
import partproof.board.model.Pad;
import partproof.part.Bounds;
import partproof.part.Category;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.part.Revisions;
import partproof.part.SupplyRange;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Passing;
import partproof.report.Readings;
import partproof.report.RevisionRule;
import partproof.report.SupplyRule;
import partproof.report.Verdict;
import partproof.text.Message;

/** The voltage on each part's supply pins, against its operating range and its ratings. */
public final class RailRule {
  public static final BoardRule<Circuit> RULE =
      BoardRule.ofParts("board.supply", RailRule::new, RailRule::judge).covering();

  /** Parts often run this far under their least supply, so that only warns. */
  private static final double LOW = 0.95;

  private final Circuit circuit;
  private final Ties ties;

  private RailRule(Circuit circuit) {
    this.circuit = circuit;
    ties = circuit.ties();
  }

  private List<Finding> judge(Fitted fitted) {
    Part part = fitted.part();
    Supplies supplies = Supplies.of(fitted, ties);
    List<Reading> ranges = ranges(part);
    boolean rated = !ranges.isEmpty() || Limit.against(0, part, Key.RATING_SUPPLY).isPresent();
    if (!rated || !fitted.fit().placed().crossed().isEmpty()) {
      return List.of();
    }
    if (supplies.pads().isEmpty()) {
      return unplaced(fitted).stream().toList();
    }
    List<Finding> findings = findings(fitted, supplies, ranges);
    // With the pins in doubt, so is what they are wired to.
    return fitted.fit().placed().isContradicted() || fitted.identity().by() == Identity.By.FOOTPRINT
        ? findings.stream()
            .filter(
                found -> found.verdict() != Verdict.PASS || !fitted.fit().placed().isContradicted())
            .map(Findings::doubted)
            .toList()
        : findings;
  }

  /** The worst of each pad, but for those that only repeat a worse one's rail. */
  private List<Finding> findings(Fitted fitted, Supplies supplies, List<Reading> ranges) {
    Map<String, Finding> byNet = new LinkedHashMap<>();
    boolean anyKnown = supplies.pads().stream().anyMatch(pad -> supplies.at(pad).isPresent());
    for (Pad pad : supplies.pads()) {
      SupplyRows rows = SupplyRows.of(ranges, supplies, pad);
      supplies
          .at(pad)
          .map(volts -> judge(fitted, supplies, pad, volts, rows))
          .or(
              () ->
                  question(fitted, pad, rows).filter(any -> !anyKnown || !rows.likely().isEmpty()))
          .ifPresent(
              found -> byNet.merge(pad.net(), found, BinaryOperator.minBy(Finding.WORST_FIRST)));
    }
    return List.copyOf(byNet.values());
  }

  /** Each range that a table gives, else each that the sheet's prose does. */
  private static List<Reading> ranges(Part part) {
    List<Reading> all =
        SupplyRange.operating(part).stream()
            .flatMap(parameter -> parameter.readings().stream())
            .filter(reading -> !reading.implausible() && !reading.bounds().limits().isEmpty())
            .toList();
    // Beside a whole range, a lone maximum is a threshold, such as that of the lock-out.
    List<Reading> floored = all.stream().filter(range -> range.bounds().min() != null).toList();
    return floored.isEmpty() ? all : floored;
  }

  private static Finding judge(
      Fitted fitted, Supplies supplies, Pad pad, Voltage volts, SupplyRows ranges) {
    Part part = fitted.part();
    Optional<Limit> own =
        fitted.pin(pad).flatMap(pin -> Limit.against(volts.high(), part, pin.key("pin_rating")));
    SupplyRows rated =
        SupplyRows.of(Limit.readings(part, Key.RATING_SUPPLY).toList(), supplies, pad);
    Optional<Limit> rating =
        own.or(() -> Limit.against(volts.high(), rated.likely().stream(), Optional.empty()));
    if (rating.isEmpty() && ranges.likely().isEmpty()) {
      return RULE.finding(
          Verdict.WARN,
          Message.of(
              "board.rules:rail_rule.from_no_limit_read",
              part.number(),
              volts.label(),
              Supplies.name(fitted, pad),
              pad.net()),
          Message.of("board.rules:rail_rule.look_pin_limits_up"));
    }
    Finding operating = within(fitted, supplies.isSingle(), pad, volts, ranges);
    Limit limit = rating.filter(each -> each.isUnder(volts.high())).orElse(null);
    if (limit == null) {
      return operating;
    }
    // A rating under the operating range was misread, or is another supply's.
    boolean operates =
        (own.isEmpty() || supplies.isSingle())
            && ranges.possible().stream()
                .map(range -> range.bounds().max())
                .anyMatch(most -> most != null && most.constant() >= volts.high());
    boolean itsOwn =
        own.isPresent()
            || ((supplies.isSingle() || rated.tie() == SupplyRows.Tie.CONDITIONS)
                && rated.possible().stream().noneMatch(row -> takes(row, volts.high(), false)));
    Finding over =
        RULE.finding(
                Findings.failIf(itsOwn && !operates && !isSplit(limit.reading(), volts)),
                Message.of(
                    "board.rules:rail_rule.from_absolute_maximum",
                    part.number(),
                    volts.label(),
                    Supplies.name(fitted, pad),
                    pad.net(),
                    limit.label()),
                Message.of("board.rules:rail_rule.feed_from_lower_rail", volts.label()))
            .adding(
                operates
                    ? Message.of("board.rules:rail_rule.operating_range_goes_higher")
                    : Message.NONE);
    return BinaryOperator.minBy(Finding.WORST_FIRST)
        .apply(limit.cite(over, volts.high()), operating);
  }

  /** A part for ±18 V takes 36 V on a single supply. */
  private static boolean isSplit(Reading reading, Voltage volts) {
    Figure most = reading.bounds().max();
    return most != null
        && volts.high() <= 2 * most.constant()
        && reading.mainEvidence().text().matches("(?s).*(?:±|\\+/-).*");
  }

  /** Asks for the voltage of a rail that has none. */
  private Optional<Finding> question(Fitted fitted, Pad pad, SupplyRows rows) {
    String net = pad.net();
    if (ties.isOpen(pad) || !circuit.rails().isRail(net) || circuit.rails().of(net).isPresent()) {
      return Optional.empty();
    }
    Bounds range =
        Stream.concat(rows.likely().stream(), rows.possible().stream())
            .findFirst()
            .map(row -> row.bounds().limits())
            .orElseGet(() -> SupplyRange.of(fitted.part()));
    return withoutVoltage(range, net, Optional.empty(), circuit.rails());
  }

  private static Finding within(
      Fitted fitted, boolean single, Pad pad, Voltage volts, SupplyRows rows) {
    double found = missed(rows, volts.high()).isEmpty() ? volts.low() : volts.high();
    List<Reading> missed = missed(rows, found);
    if (missed.isEmpty()) {
      return inRange(fitted, volts, rows);
    }
    List<Reading> ranges = rows.possible();
    boolean rivalled = ranges.stream().anyMatch(other -> takes(other, found, false));
    boolean named = rows.tie() == SupplyRows.Tie.CONDITIONS;
    Part part = fitted.part();
    Reading nearest =
        Collections.max(missed, Comparator.comparingDouble(range -> margin(range, found)));
    Bounds range = nearest.bounds();
    // A range that is open at one end, that lies between two others or that the sheet's prose
    // widens may be a test's condition. A regulator under its range only drops out.
    boolean certain =
        ranges.stream().noneMatch(other -> takes(other, volts.high(), true))
            && (named || single)
            && range.min() != null
            && range.max() != null
            && !isSplit(nearest, volts)
            && (found > range.max().constant()
                ? ranges.stream()
                    .allMatch(
                        other ->
                            other.bounds().max() != null && other.bounds().max().constant() < found)
                : part.category() != Category.REGULATOR
                    && ranges.stream()
                        .allMatch(
                            other ->
                                other.bounds().min() != null
                                    && other.bounds().min().constant() > found))
            && (named
                || Limit.readings(part, Key.ELECTRICAL_STATED_SUPPLY)
                    .noneMatch(
                        stated -> stated.bounds().min() != null && takes(stated, found, true)));
    return RULE.finding(
            Findings.failIf(certain),
            Message.of(
                "board.rules:rail_rule.from_operating_range",
                part.number(),
                volts.label(),
                Supplies.name(fitted, pad),
                pad.net(),
                range.limits().describe("V")),
            rivalled
                ? Message.of("board.rules:rail_rule.look_up_sheet_which")
                : Message.of("report:supply_rule.supply_with", range.limits().describe("V")))
        .adding(
            nearest.conditions().isEmpty() || named
                ? Message.NONE
                : Message.of("board.rules:rail_rule.row", nearest.conditions()))
        .adding(rivalled ? Findings.rivalRow() : Message.NONE)
        .measured(found, range, range.margin(found), "V")
        .citing(nearest.mainEvidence());
  }

  /** A row that the voltage chose may ask for wiring of its own, so it is shown. */
  private static Finding inRange(Fitted fitted, Voltage volts, SupplyRows rows) {
    List<Reading> holding = holding(rows, volts.high());
    return holding.size() == rows.likely().size()
        ? RULE.finding(Verdict.PASS, Message.of("board.rules:rail_rule.each_supply_within_limits"))
        : RULE.finding(
                Verdict.PASS,
                Message.of(
                    "board.rules:rail_rule.which_within_one_supply",
                    fitted.part().number(),
                    volts.label()))
            .citing(holding.get(0).mainEvidence());
  }

  private static List<Reading> holding(SupplyRows rows, double volts) {
    return rows.likely().stream().filter(row -> takes(row, volts, false)).toList();
  }

  /**
   * The pin's ranges that leave a voltage out. Where it has one for 3.3 V and another for 5 V, the
   * voltage chooses. Ranges that overlap depend on something else, such as a clock or a variant.
   */
  private static List<Reading> missed(SupplyRows rows, double volts) {
    List<Reading> holding = holding(rows, volts);
    boolean chooses = rows.tie() != SupplyRows.Tie.NONE && !holding.isEmpty();
    return rows.likely().stream()
        .filter(row -> !holding.contains(row))
        .filter(row -> !chooses || !holding.stream().allMatch(held -> areModes(held, row)))
        .toList();
  }

  private static boolean areModes(Reading one, Reading other) {
    return (one.appliesTo().isEmpty()
            || other.appliesTo().isEmpty()
            || one.appliesTo().equals(other.appliesTo()))
        && (endsBefore(one.bounds(), other.bounds()) || endsBefore(other.bounds(), one.bounds()));
  }

  private static boolean endsBefore(Bounds low, Bounds high) {
    return low.max() != null && high.min() != null && low.max().constant() <= high.min().constant();
  }

  /** Taken {@code loosely}, a range has the slack within which a miss only warns. */
  private static boolean takes(Reading range, double found, boolean loosely) {
    double volts = Figure.of(found).constant();
    Figure least = range.bounds().min();
    Figure most = range.bounds().max();
    return (least == null || least.isRelative() || volts >= least.constant() * (loosely ? LOW : 1))
        && (most == null
            || most.isRelative()
            || volts <= most.constant() * (loosely ? Limit.SLACK : 1));
  }

  private static double margin(Reading range, double volts) {
    return Objects.requireNonNullElse(range.bounds().margin(volts), 0.0);
  }

  /** Without pins, a part's only rail is likely its supply. That can warn, and never pass. */
  private Optional<Finding> unplaced(Fitted fitted) {
    List<String> rails = fitted.component().nets().stream().filter(ties::isRail).toList();
    if (rails.size() != 1 || !fitted.pins().isEmpty()) {
      return Optional.empty();
    }
    return ties.volts(rails.get(0))
        .flatMap(
            volts ->
                Limit.against(volts.high(), fitted.part(), Key.RATING_SUPPLY)
                    .filter(limit -> limit.isUnder(volts.high()))
                    .map(
                        limit ->
                            limit.cite(
                                RULE.finding(
                                    Verdict.WARN,
                                    Message.of(
                                        "board.rules:rail_rule.only_rail_supply_absolute",
                                        fitted.part().number(),
                                        rails.get(0),
                                        volts.label(),
                                        limit.label()),
                                    Message.of("board.rules:rail_rule.look_pins_up_sheet")),
                                volts.high())));
  }

  /** One part, supplied from one net. */
  public static Finding judge(Revisions part, String net, Optional<Voltage> voltage, Rails rails) {
    return withoutVoltage(SupplyRange.of(part.chosen()), net, voltage, rails)
        .orElseGet(
            () ->
                RevisionRule.check(
                        part, revision -> List.of(within(revision, net, voltage.orElseThrow())))
                    .stream()
                    .reduce(
                        (sum, other) ->
                            sum.withVerdict(
                                    sum.verdict().worse(Verdict.WARN),
                                    sum.message().then(other.message()))
                                .withFix(sum.fix().then(other.fix())))
                    .orElseThrow());
  }

  /** The finding for a net that gives no voltage to judge; empty if it gives one. */
  public static Optional<Finding> withoutVoltage(
      Bounds range, String net, Optional<Voltage> voltage, Rails rails) {
    if (NetNames.isGround(net) && voltage.filter(volts -> volts.low() > 0).isEmpty()) {
      return Optional.of(
          RULE.finding(
                  Verdict.UNKNOWN,
                  Message.of("board.rules:rail_rule.on_ground", net),
                  Message.of("board.rules:rail_rule.mend_polarity_first"))
              .lacking(Missing.Kind.INPUT, "polarity"));
    }
    if (voltage.isPresent()) {
      return Optional.empty();
    }
    Finding unknown =
        RULE.finding(
            Verdict.UNKNOWN,
            rails
                .whyUnknown(net)
                .then(
                    range.isEmpty()
                        ? Message.NONE
                        : Message.of("board.rules:rail_rule.takes", range.describe("V"))));
    return Optional.of(
        net.isEmpty()
            ? unknown.lacking(Missing.Kind.INPUT, "supply net")
            : unknown
                .withFix(Rails.giveIt(net))
                .lacking(Missing.Kind.OPTION, "rail", net)
                .passingWith(Passing.within(range, "V")));
  }

  private static Finding within(Part part, String net, Voltage volts) {
    Finding full = SupplyRule.check(RULE.name(), "", part, volts.high());
    Finding flat = SupplyRule.check(RULE.name(), "", part, volts.low());
    if (flat.verdict() == Verdict.FAIL && full.verdict() == Verdict.PASS) {
      return flat.withVerdict(
          Verdict.WARN,
          Message.of("board.rules:rail_rule.flat_battery", part.mpn(), net, flat.message()));
    }
    Finding worst = Readings.worst(List.of(full, flat));
    return worst.withVerdict(
        worst.verdict(),
        Message.of("board.rules:rail_rule.on_net", part.mpn(), net, worst.message()));
  }
}
