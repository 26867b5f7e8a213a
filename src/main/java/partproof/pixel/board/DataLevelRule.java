package partproof.pixel.board;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.board.circuit.OptionValue;
import partproof.board.level.Rails;
import partproof.board.level.Voltage;
import partproof.board.model.Component;
import partproof.board.rules.BoardRule;
import partproof.board.rules.Findings;
import partproof.board.signal.Drive;
import partproof.board.signal.Drives;
import partproof.board.signal.Grounds;
import partproof.board.signal.Route;
import partproof.board.signal.Routes;
import partproof.part.Part;
import partproof.part.Pin.Role;
import partproof.pixel.board.circuit.Chain;
import partproof.pixel.board.circuit.Pixel;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.report.Finding;
import partproof.report.LogicRule;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.text.Message;

/** The level of what drives each chain, and of each step from one rail to another along it. */
final class DataLevelRule {
  static final BoardRule<PixelCircuit> RULE = new BoardRule<>("board.logic", DataLevelRule::check);

  /** Less than a rail's own tolerance. */
  private static final double THIN_MARGIN_VOLTS = 0.1;

  /** A line of 30 pF reaches 0.7 of its supply in 1.2 time constants. */
  private static final double RISE_NANOS_PER_OHM = 1.2 * 30e-3;

  /** A third of the shortest pulse. */
  private static final double SLOW_RISE_NANOS = 100;

  private DataLevelRule() {}

  private static List<Finding> check(PixelCircuit circuit) {
    Rails rails = circuit.rails();
    Drives drives = new Drives(circuit);
    Routes routes = new Routes(circuit);
    Grounds grounds = new Grounds(circuit.nets());
    Map<Component, Finding> doubts = new LinkedHashMap<>();
    Map<Component, Finding> findings = new LinkedHashMap<>();
    for (Chain chain : circuit.chains()) {
      Pixel first = chain.first();
      if (chain.isFed()) {
        Route route = routes.of(chain.feeders());
        Drive drive = chain.drive(drives);
        // board.chain fails a route that is cut, so its level is not worth a question.
        if (!route.isCut() || drive.level() != null) {
          findings.put(first.component(), judge(first, drive, rails));
          Stream.of(
                  grounds.apart(RULE, route.feeder().component(), first.component()),
                  inverted(route),
                  slow(first, drive))
              .flatMap(Optional::stream)
              .reduce(
                  (one, other) -> one.adding(other.message()).withFix(one.fix().then(other.fix())))
              .ifPresent(doubt -> doubts.put(first.component(), doubt));
        }
      }
      for (int i = 1; i < chain.pixels().size(); i++) {
        Pixel before = chain.pixels().get(i - 1);
        Pixel pixel = chain.pixels().get(i);
        grounds
            .apart(RULE, before.component(), pixel.component())
            .ifPresent(doubt -> doubts.put(pixel.component(), doubt));
        Optional<Voltage> level = rails.of(before.supply());
        // A pixel on a higher rail than 5 V regulates its own logic supply.
        if (level.filter(volts -> volts.high() <= 5.5).isPresent()
            && pixel.volts(rails).filter(own -> !own.equals(level.get())).isPresent()) {
          Drive drive =
              new Drive(
                  Message.of("pixel.board:data_level_rule.by_pixel", before.supply()),
                  before.supply(),
                  level.get());
          findings.put(pixel.component(), judge(pixel, drive, rails));
        }
      }
    }
    return Stream.of(findings, doubts)
        .flatMap(each -> Findings.grouped(each, circuit.board()).stream())
        .toList();
  }

  private static Optional<Finding> inverted(Route route) {
    return route.isInverted()
        ? Optional.of(
            RULE.finding(
                Verdict.WARN,
                Message.of(
                    "pixel.board:data_level_rule.data_inverted_way_so",
                    Findings.subject(route.inverters())),
                Message.of("pixel.board:data_level_rule.use_buffer_does_not")))
        : Optional.empty();
  }

  /** A clocked pixel can be sent its data more slowly. */
  private static Optional<Finding> slow(Pixel pixel, Drive drive) {
    double nanos = drive.pullUpOhms() * RISE_NANOS_PER_OHM;
    return nanos > SLOW_RISE_NANOS && pixel.pads(Role.CIN).isEmpty()
        ? Optional.of(
            RULE.finding(
                Verdict.WARN,
                Message.of(
                    "pixel.board:data_level_rule.only_lifts_data_line",
                    Math.round(drive.pullUpOhms()),
                    Math.round(nanos)),
                Message.of("pixel.board:data_level_rule.use_push_pull_buffer")))
        : Optional.empty();
  }

  private static Finding judge(Pixel pixel, Drive drive, Rails rails) {
    Finding finding = compare(pixel, drive, rails);
    return finding.withVerdict(finding.verdict(), drive.source().then(finding.message()));
  }

  private static Finding compare(Pixel pixel, Drive drive, Rails rails) {
    Voltage level = drive.level();
    Voltage supply = pixel.volts(rails).orElse(null);
    Part part = pixel.part().orElse(null);
    if (supply != null
        && (supply.low() <= 0 || !rails.of(pixel.supply()).equals(Optional.of(supply)))) {
      return RULE.finding(Verdict.UNKNOWN, Message.of("pixel.board:data_level_rule.not_grounded"))
          .lacking(Missing.Kind.INPUT, "polarity");
    }
    boolean sameRail =
        !drive.rail().isEmpty() && rails.joined(pixel.supply()).contains(drive.rail());
    if ((sameRail && (level == null || level.isRange() || part == null))
        || (part == null && level != null && level.equals(supply))) {
      return RULE.finding(Verdict.PASS, Message.of("pixel.board:data_level_rule.same_rail"));
    }
    if (level == null) {
      Finding unknown =
          drive.rail().isEmpty()
              ? RULE.finding(
                  Verdict.UNKNOWN,
                  Message.NONE,
                  Message.of(
                      "pixel.board:data_level_rule.give_level",
                      OptionValue.of(pixel.net(Role.DIN), "VOLTS")))
              : RULE.finding(
                  Verdict.UNKNOWN, rails.whyUnknown(drive.rail()), Rails.giveIt(drive.rail()));
      return unknown
          .lacking(
              Missing.Kind.OPTION,
              "rail",
              drive.rail().isEmpty() ? pixel.net(Role.DIN) : drive.rail())
          .passingWith(
              part == null ? null : LogicRule.passing(part, supply == null ? null : supply.high()));
    }
    if (part == null) {
      Finding unknown =
          PartRule.needsSheet(
              RULE, pixel, Message.of("pixel.board:data_level_rule.no_sheet", level.label()));
      return supply != null && level.low() < 0.7 * supply.high()
          ? unknown.adding(Message.of("pixel.board:data_level_rule.likely_low", supply.label()))
          : unknown;
    }
    Finding finding =
        LogicRule.check(RULE.name(), "", part, level.low(), supply == null ? null : supply.high());
    Missing lacks = finding.missing();
    if (supply == null && finding.verdict() == Verdict.UNKNOWN && !pixel.supply().isEmpty()) {
      return finding
          .withFix(
              Message.of(
                  "pixel.board:data_level_rule.give_supply",
                  OptionValue.of(pixel.supply(), "VOLTS")))
          .lacking(Missing.Kind.OPTION, "rail", pixel.supply())
          .passingWith(lacks == null || lacks.isKey() ? null : lacks.passing());
    }
    Double margin = finding.margin();
    return finding.verdict() == Verdict.PASS && margin != null && margin < THIN_MARGIN_VOLTS
        ? finding
            .withVerdict(
                Verdict.WARN,
                finding.message().then(Message.of("pixel.board:data_level_rule.thin_margin")))
            .withFix(Message.of("pixel.board:data_level_rule.add_level_shifter_such"))
        : finding;
  }
}
