package partproof.board.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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

  /** Parts run this far under their least supply, and rails that are worked out stray as far. */
  private static final double LOW = 0.95;

  private final Circuit circuit;
  private final Ties ties;

  private RailRule(Circuit circuit) {
    this.circuit = circuit;
    ties = new Ties(circuit);
  }

  private List<Finding> judge(Fitted fitted) {
    Part part = fitted.part();
    Supplies supplies = Supplies.of(fitted, ties);
    List<Reading> ranges = ranges(part);
    boolean rated = !ranges.isEmpty() || Limit.of(part, Key.RATING_SUPPLY).isPresent();
    if (!rated || !fitted.fit().placed().crossed().isEmpty()) {
      return List.of();
    }
    if (supplies.pads().isEmpty()) {
      return unplaced(fitted).stream().toList();
    }
    List<Finding> findings = new ArrayList<>();
    for (Pad pad : supplies.pads()) {
      supplies
          .at(pad)
          .flatMap(volts -> overRating(fitted, supplies, pad, volts))
          .ifPresent(findings::add);
    }
    if (findings.isEmpty()) {
      operating(fitted, supplies, ranges).ifPresent(findings::add);
    }
    // With the pins in doubt, so is what they are wired to.
    return fitted.fit().placed().isContradicted() || fitted.identity().by() == Identity.By.FOOTPRINT
        ? findings.stream()
            .filter(
                found -> found.verdict() != Verdict.PASS || !fitted.fit().placed().isContradicted())
            .map(Findings::doubted)
            .toList()
        : findings;
  }

  /** Each range that a table gives, else each that the sheet's prose does. */
  private static List<Reading> ranges(Part part) {
    return SupplyRange.operating(part).stream()
        .flatMap(parameter -> parameter.readings().stream())
        .filter(reading -> !reading.implausible() && !reading.bounds().limits().isEmpty())
        .toList();
  }

  /** Those that name the pad's pin, else all. */
  private static List<Reading> ranges(Fitted fitted, Pad pad) {
    List<Reading> all = ranges(fitted.part());
    List<Reading> own =
        all.stream().filter(range -> names(range, Supplies.name(fitted, pad))).toList();
    return own.isEmpty() ? all : own;
  }

  private static Optional<Finding> overRating(
      Fitted fitted, Supplies supplies, Pad pad, Voltage volts) {
    Part part = fitted.part();
    Optional<Limit> own = fitted.pin(pad).flatMap(pin -> Limit.of(part, pin.key("pin_rating")));
    boolean main = supplies.isMain(pad);
    // A rating under the operating range was misread, or is another supply's.
    boolean operates =
        ranges(fitted, pad).stream()
            .map(Reading::bounds)
            .anyMatch(range -> range.max() != null && range.max().constant() >= volts.high());
    return own.or(() -> Limit.of(part, Key.RATING_SUPPLY).filter(any -> main))
        .filter(
            limit ->
                limit.isUnder(volts.high())
                    && !(operates && (own.isEmpty() || supplies.isSingle())))
        .map(
            limit ->
                limit.cite(
                    RULE.finding(
                        Findings.failIf(
                            (own.isPresent() || supplies.isSingle())
                                && !isSplit(limit.reading(), volts)),
                        Message.of(
                            "board.rules:rail_rule.from_absolute_maximum",
                            part.number(),
                            volts.label(),
                            Supplies.name(fitted, pad),
                            pad.net(),
                            limit.label()),
                        Message.of("board.rules:rail_rule.feed_from_lower_rail", volts.label())),
                    volts.high()));
  }

  /** A part for ±18 V takes 36 V on a single supply. */
  private static boolean isSplit(Reading reading, Voltage volts) {
    Figure most = reading.bounds().max();
    return most != null
        && volts.high() <= 2 * most.constant()
        && reading.mainEvidence().text().matches("(?s).*(?:±|\\+/-).*");
  }

  /** A range that names no pin is that of the main supply, so one supply pin within it will do. */
  private Optional<Finding> operating(Fitted fitted, Supplies supplies, List<Reading> ranges) {
    List<Finding> each = new ArrayList<>();
    for (Pad pad : supplies.pads()) {
      List<Reading> own = ranges(fitted, pad);
      boolean apart = own.size() < ranges.size();
      Optional<Finding> found =
          supplies
              .at(pad)
              .map(volts -> within(fitted, apart || supplies.isSingle(), pad, volts, own));
      if (apart && found.filter(one -> one.verdict() != Verdict.PASS).isPresent()) {
        return found;
      }
      found.ifPresent(each::add);
    }
    Optional<Finding> best = each.stream().max(Finding.WORST_FIRST);
    Optional<Pad> unknown =
        supplies.pads().stream()
            .filter(pad -> supplies.at(pad).isEmpty() && !ties.isOpen(pad))
            .findFirst();
    if (unknown.isEmpty() || best.filter(found -> found.verdict() == Verdict.PASS).isPresent()) {
      return best;
    }
    return unknown
        .map(Pad::net)
        .filter(net -> circuit.rails().isRail(net) && circuit.rails().of(net).isEmpty())
        .flatMap(
            net ->
                withoutVoltage(
                    ranges.isEmpty()
                        ? SupplyRange.of(fitted.part())
                        : ranges.get(0).bounds().limits(),
                    net,
                    Optional.empty(),
                    circuit.rails()));
  }

  private static Finding within(
      Fitted fitted, boolean surelyIts, Pad pad, Voltage volts, List<Reading> ranges) {
    List<Reading> holding = ranges.stream().filter(range -> takes(range, volts.high())).toList();
    if (ranges.isEmpty()
        || (!holding.isEmpty() && ranges.stream().anyMatch(range -> takes(range, volts.low())))) {
      return RULE.finding(
          Verdict.PASS, Message.of("board.rules:rail_rule.each_supply_within_limits"));
    }
    Part part = fitted.part();
    Reading nearest =
        Collections.max(ranges, Comparator.comparingDouble(range -> margin(range, volts.high())));
    Bounds range = nearest.bounds();
    double found = holding.isEmpty() ? volts.high() : volts.low();
    // A range that is open at one end, that lies between two others or that the sheet's prose
    // widens may be a test's condition. A regulator under its range only drops out.
    boolean certain =
        holding.isEmpty()
            && surelyIts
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
            && (ranges.size() < ranges(part).size()
                || Limit.readings(part, Key.ELECTRICAL_STATED_SUPPLY)
                    .noneMatch(stated -> stated.bounds().min() != null && takes(stated, found)));
    return RULE.finding(
            Findings.failIf(certain),
            Message.of(
                "board.rules:rail_rule.from_operating_range",
                part.number(),
                volts.label(),
                Supplies.name(fitted, pad),
                pad.net(),
                range.limits().describe("V")),
            Message.of("report:supply_rule.supply_with", range.limits().describe("V")))
        .measured(found, range, range.margin(found), "V")
        .citing(nearest.mainEvidence());
  }

  private static boolean names(Reading range, String pin) {
    return Stream.of(range.conditions().split("[;,]"))
        .anyMatch(word -> word.strip().equalsIgnoreCase(pin));
  }

  private static boolean takes(Reading range, double volts) {
    Figure least = range.bounds().min();
    Figure most = range.bounds().max();
    return (least == null || least.isRelative() || volts >= least.constant() * LOW)
        && (most == null || most.isRelative() || !new Limit(most.constant(), range).isUnder(volts));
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
                Limit.of(fitted.part(), Key.RATING_SUPPLY)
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
                                    Message.of("board.rules:rail_rule.type_pins_part_page")),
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
