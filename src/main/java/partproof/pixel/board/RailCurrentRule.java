package partproof.pixel.board;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.board.circuit.Kind;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.circuit.Terminal;
import partproof.board.level.LogicFamily;
import partproof.board.level.Rails;
import partproof.board.model.Component;
import partproof.board.rules.BoardRule;
import partproof.board.rules.Findings;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Part;
import partproof.pixel.PixelDraw;
import partproof.pixel.board.circuit.Pixel;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.text.Message;

/** What each rail's pixels draw at full white, against what the board shows of its feed. */
final class RailCurrentRule {
  static final BoardRule<PixelCircuit> RULE =
      new BoardRule<>("board.current", RailCurrentRule::check);
  private static final double USB_MILLIAMPS = 500;
  private static final double HEADER_PIN_MILLIAMPS = 3000;
  private static final Pattern USB = Pattern.compile("(?i)VBUS|USB");
  private static final Pattern POWER_INLET =
      Pattern.compile("(?i)BARREL|DC.?(?:JACK|0)|TERMINAL|SCREW|XT[36]0|POWER|PWR");
  private static final Pattern HEADER = Pattern.compile("(?i)HEADER|PINHD|SOCKET|JST.?[SGPXZ]H");
  private static final Pattern FUSE = Pattern.compile("(?i)FUSE|^F\\d");
  private static final Pattern RATING =
      Pattern.compile("(?<![\\w.,])(\\d{1,5}(?:\\.\\d+)?) ?(m?)A\\b");

  /** Only a guide for the reader, where no sheet gives the current. It decides no verdict. */
  private static final double LARGE_PIXEL_MILLIAMPS = 60;

  private record Limit(double milliamps, Message of) {}

  private RailCurrentRule() {}

  private static List<Finding> check(PixelCircuit circuit) {
    Rails rails = circuit.rails();
    Map<String, List<Pixel>> byRail =
        circuit.pixels().stream()
            .filter(pixel -> !pixel.supply().isEmpty() && !NetNames.isGround(pixel.supply()))
            .collect(
                Collectors.groupingBy(
                    pixel -> rails.joined(pixel.supply()).iterator().next(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return byRail.values().stream()
        .map(
            pixels ->
                Findings.at(
                    pixels.stream().map(Pixel::component).toList(),
                    judge(pixels, circuit.nets(), rails),
                    circuit.board()))
        .toList();
  }

  private static Finding judge(List<Pixel> pixels, Nets nets, Rails rails) {
    Map<String, Optional<PixelDraw>> byPart = new HashMap<>();
    List<PixelDraw> draws =
        pixels.stream()
            .flatMap(pixel -> pixel.part().stream())
            .flatMap(
                part ->
                    byPart.computeIfAbsent(part.reference(), key -> PixelDraw.of(part)).stream())
            .toList();
    List<String> supplies = pixels.stream().map(Pixel::supply).distinct().toList();
    String rail = supplies.get(0);

    List<Pixel> unknown =
        pixels.stream()
            .filter(
                pixel ->
                    pixel
                        .part()
                        .flatMap(part -> Objects.requireNonNull(byPart.get(part.reference())))
                        .isEmpty())
            .toList();
    Message silent =
        Message.all(
            unknown.stream()
                .flatMap(pixel -> pixel.part().stream())
                .map(Part::mpn)
                .distinct()
                .toList());
    Message lacks =
        silent.isEmpty()
            ? Message.of("pixel.board:rail_current_rule.unknown", unknown.size(), rail)
            : Message.of("pixel.board:rail_current_rule.not_read", unknown.size(), rail, silent);
    Optional<Limit> limit =
        limits(supplies, nets, rails).min(Comparator.comparingDouble(Limit::milliamps));
    Finding finding =
        draws.isEmpty()
            ? RULE.finding(Verdict.UNKNOWN, lacks.then(estimate(unknown.size(), limit)))
            : drawn(draws, rail, limit);
    if (unknown.isEmpty()) {
      return finding;
    }
    if (!draws.isEmpty()) {
      finding = finding.withVerdict(Verdict.UNKNOWN, finding.message().then(lacks));
    }
    Key key = Key.ELECTRICAL_CHANNEL_CURRENT;
    return silent.isEmpty()
        ? PartRule.lackingSheet(
            finding.withFix(finding.fix().then(PartRule.NAME_IT)), unknown.get(0))
        : finding
            .withFix(
                finding
                    .fix()
                    .then(Message.of("pixel.board:rail_current_rule.add_it", silent, key.label())))
            .lacking(Missing.Kind.VALUE, key.id())
            .judging(
                unknown.stream().flatMap(pixel -> pixel.part().stream()).findFirst().orElseThrow());
  }

  private static Message estimate(int pixels, Optional<Limit> limit) {
    double total = LARGE_PIXEL_MILLIAMPS * pixels;
    String each = shown(LARGE_PIXEL_MILLIAMPS);
    return limit
        .map(
            most ->
                Message.of(
                    "pixel.board:rail_current_rule.estimate_against",
                    each,
                    shown(total),
                    against(most, total)))
        .orElseGet(() -> Message.of("pixel.board:rail_current_rule.estimate", each, shown(total)));
  }

  private static Finding drawn(List<PixelDraw> draws, String rail, Optional<Limit> limit) {
    double total = Math.rint(draws.stream().mapToDouble(PixelDraw::milliamps).sum() * 10) / 10;
    boolean over = limit.filter(most -> total > most.milliamps()).isPresent();
    Message message =
        limit
            .map(
                most ->
                    Message.of(
                        "pixel.board:rail_current_rule.draws_against",
                        draws.size(),
                        shown(total),
                        rail,
                        against(most, total)))
            .orElseGet(
                () ->
                    Message.of(
                        "pixel.board:rail_current_rule.draws", draws.size(), shown(total), rail));
    return RULE.finding(
            over || limit.isEmpty() ? Verdict.WARN : Verdict.PASS,
            message,
            over
                ? Message.of("pixel.board:rail_current_rule.limit_current_firmware_feed")
                : limit.isEmpty()
                    ? Message.of(
                        "pixel.board:rail_current_rule.use_supply_gives_limit", shown(total))
                    : Message.NONE)
        .measured(
            total,
            limit.map(most -> Bounds.atMost(most.milliamps())).orElse(Bounds.NONE),
            limit.map(most -> most.milliamps() - total).orElse(null),
            "mA")
        .citing(draws.get(0).evidence());
  }

  private static Message against(Limit limit, double drawn) {
    String key =
        drawn > limit.milliamps()
            ? "pixel.board:rail_current_rule.over"
            : "pixel.board:rail_current_rule.within";
    return Message.of(key, shown(limit.milliamps()), limit.of());
  }

  private static Stream<Limit> limits(List<String> supplies, Nets nets, Rails rails) {
    Set<String> fed =
        nets.reach(
            supplies.get(0),
            terminal ->
                rails.isWire(terminal.component()) || nets.kind(terminal.component()) == Kind.DIODE,
            net ->
                !NetNames.isGround(net)
                    && (nets.isPower(net) || rails.joined(supplies.get(0)).contains(net)));
    List<Terminal> terminals = fed.stream().flatMap(net -> nets.on(net).stream()).toList();
    List<Component> connectors =
        terminals.stream()
            .map(Terminal::component)
            .filter(component -> nets.kind(component) == Kind.CONNECTOR)
            .toList();
    List<Component> chips =
        terminals.stream()
            .map(Terminal::component)
            .filter(component -> nets.kind(component) == Kind.OTHER && component.pads().size() > 6)
            .distinct()
            .toList();
    List<Limit> limits = new ArrayList<>();
    if (connectors.stream()
        .noneMatch(connector -> is(POWER_INLET, connector) && !is(USB, connector))) {
      Stream.concat(
              connectors.stream().filter(connector -> is(USB, connector)),
              chips.stream().filter(LogicFamily::isModule))
          .map(Component::reference)
          .findFirst()
          .or(() -> fed.stream().filter(net -> USB.matcher(net).find()).findFirst())
          .ifPresent(
              way ->
                  limits.add(
                      new Limit(
                          USB_MILLIAMPS, Message.of("pixel.board:rail_current_rule.usb", way))));
    }
    if (connectors.size() == 1 && is(HEADER, connectors.get(0)) && chips.isEmpty()) {
      limits.add(
          new Limit(
              HEADER_PIN_MILLIAMPS,
              Message.of("pixel.board:rail_current_rule.header", connectors.get(0).reference())));
    }
    // With several fuses or branches, the share of each is not known.
    List<Component> fuses =
        terminals.stream()
            .map(Terminal::component)
            .filter(component -> nets.kind(component) == Kind.LINK && is(FUSE, component))
            .distinct()
            .toList();
    if (fuses.size() == 1 && supplies.size() == 1) {
      Matcher rating = RATING.matcher(fuses.get(0).value());
      if (rating.find()) {
        limits.add(
            new Limit(
                Double.parseDouble(rating.group(1)) * (rating.group(2).isEmpty() ? 1000 : 1),
                Message.of("pixel.board:rail_current_rule.fuse", fuses.get(0).reference())));
      }
    }
    return limits.stream();
  }

  private static boolean is(Pattern names, Component component) {
    return names
        .matcher(component.reference() + " " + component.value() + " " + component.footprint())
        .find();
  }

  private static String shown(double milliamps) {
    return milliamps < 1000
        ? Figure.format(milliamps) + " mA"
        : Figure.format(Math.ceil(milliamps / 10) / 100) + " A";
  }
}
