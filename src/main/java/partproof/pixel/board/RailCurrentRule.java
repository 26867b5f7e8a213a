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
import partproof.board.PlacedFinding;
import partproof.board.circuit.Kind;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.circuit.Terminal;
import partproof.board.level.LogicFamily;
import partproof.board.level.Rails;
import partproof.board.model.Component;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Keys;
import partproof.part.Part;
import partproof.pixel.PixelDraw;
import partproof.pixel.board.circuit.Pixel;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.report.Finding;
import partproof.report.Verdict;

/** What each rail's pixels draw at full white, against what the board shows of its feed. */
final class RailCurrentRule {
  private static final String RULE = "board.current";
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

  private record Limit(double milliamps, String of) {
    String against(double drawn) {
      return (drawn > milliamps ? ", over the " : ", within the ")
          + shown(milliamps)
          + " of "
          + of
          + ".";
    }
  }

  private RailCurrentRule() {}

  static List<PlacedFinding> check(PixelCircuit circuit, Rails rails) {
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
                PlacedFinding.at(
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
    int lacking = pixels.size() - draws.size();
    String silent =
        pixels.stream()
            .flatMap(pixel -> pixel.part().stream())
            .filter(part -> Objects.requireNonNull(byPart.get(part.reference())).isEmpty())
            .map(Part::mpn)
            .distinct()
            .collect(Collectors.joining(" and "));
    String lacks =
        "The current of "
            + lacking
            + (lacking == 1 ? " pixel" : " pixels")
            + " on "
            + rail
            + " is not known"
            + (silent.isEmpty() ? "." : ": no channel current was read for " + silent + ".");
    String supplyIt =
        silent.isEmpty()
            ? PartRule.NAME_IT
            : "On the review page of "
                + silent
                + ", add \""
                + Keys.info("electrical.channel_current").name()
                + "\", from the vendor or a meter.";
    Optional<Limit> limit =
        limits(supplies, nets, rails).min(Comparator.comparingDouble(Limit::milliamps));
    if (draws.isEmpty()) {
      double guide = LARGE_PIXEL_MILLIAMPS * lacking;
      return Finding.of(
              RULE,
              "",
              Verdict.UNKNOWN,
              lacks
                  + " At the "
                  + shown(LARGE_PIXEL_MILLIAMPS)
                  + " of a common 5050 pixel it would be "
                  + shown(guide)
                  + limit.map(most -> most.against(guide)).orElse("."))
          .withFix(supplyIt);
    }
    double total = Math.rint(draws.stream().mapToDouble(PixelDraw::milliamps).sum() * 10) / 10;
    boolean over = limit.filter(most -> total > most.milliamps()).isPresent();
    String message =
        "At full white, "
            + draws.size()
            + (draws.size() == 1 ? " pixel draws" : " pixels draw")
            + " up to "
            + shown(total)
            + " from "
            + rail
            + limit
                .map(most -> most.against(total))
                .orElse(". The file does not show what its source can give.");
    Finding finding =
        Finding.of(RULE, "", over ? Verdict.WARN : Verdict.PASS, message)
            .measured(
                total,
                limit.map(most -> Bounds.atMost(most.milliamps())).orElse(Bounds.NONE),
                limit.map(most -> most.milliamps() - total).orElse(null),
                "mA")
            .withFix(
                over
                    ? "Limit the current in the firmware, or feed the rail from a stronger source."
                    : "")
            .citing(draws.get(0).evidence());
    return lacking == 0
        ? finding
        : finding
            .withVerdict(Verdict.UNKNOWN, message + " " + lacks)
            .withFix((finding.fix().text() + " " + supplyIt).strip());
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
                      new Limit(USB_MILLIAMPS, "a USB 2.0 port, if one feeds it through " + way)));
    }
    if (connectors.size() == 1 && is(HEADER, connectors.get(0)) && chips.isEmpty()) {
      limits.add(
          new Limit(
              HEADER_PIN_MILLIAMPS,
              "a usual header pin, such as its one on " + connectors.get(0).reference()));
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
                "the fuse " + fuses.get(0).reference() + ", if it feeds them"));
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
