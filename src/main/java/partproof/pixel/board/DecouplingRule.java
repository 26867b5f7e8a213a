package partproof.pixel.board;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import partproof.board.PlacedFinding;
import partproof.board.circuit.Kind;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.circuit.Terminal;
import partproof.board.model.Pad;
import partproof.board.model.Point;
import partproof.part.Figure;
import partproof.part.Pin.Role;
import partproof.pixel.board.circuit.Pixel;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.report.Finding;
import partproof.report.Verdict;

/** Whether each rail has enough capacitors, and each pixel one near it. */
final class DecouplingRule {
  private static final String RULE = "board.decoupling";
  private static final String FIX = "Put 100 nF beside each pixel's supply pad.";

  /**
   * In mm, from a supply pad to the capacitor's. Sheets give no figure; this is common practice.
   */
  private static final double REACH = 10;

  private static final int MOST_PIXELS_TO_A_CAPACITOR = 2;

  /** A square of the board, so that only neighbours are measured. */
  private record Cell(long x, long y) {
    static Cell of(Point point) {
      return new Cell((long) Math.floor(point.x() / REACH), (long) Math.floor(point.y() / REACH));
    }
  }

  private DecouplingRule() {}

  static List<PlacedFinding> check(PixelCircuit circuit) {
    Map<String, List<Pixel>> byRail =
        circuit.pixels().stream()
            .filter(pixel -> !pixel.supply().isEmpty())
            .collect(Collectors.groupingBy(Pixel::supply, LinkedHashMap::new, Collectors.toList()));
    Map<Pixel, Finding> findings = new LinkedHashMap<>();
    byRail.forEach((rail, pixels) -> judge(rail, pixels, circuit.nets(), findings));
    return PlacedFinding.grouped(findings, circuit.board());
  }

  private static void judge(
      String rail, List<Pixel> pixels, Nets nets, Map<Pixel, Finding> findings) {
    List<Terminal> capacitors = capacitors(pixels, nets);
    Map<Cell, List<Point>> places =
        capacitors.stream()
            .map(capacitor -> capacitor.pad().at())
            .filter(Objects::nonNull)
            .collect(Collectors.groupingBy(Cell::of));
    long count = capacitors.stream().map(Terminal::component).distinct().count();
    String has =
        rail
            + " has "
            + (count == 0 ? "no" : count)
            + (count > 1 ? " capacitors" : " capacitor")
            + " for "
            + pixels.size()
            + (pixels.size() > 1 ? " pixels" : " pixel");
    for (Pixel pixel : pixels) {
      Finding finding;
      if (count * MOST_PIXELS_TO_A_CAPACITOR < pixels.size()) {
        finding = warn(has + ".", pixel);
      } else if (places.isEmpty()) {
        finding =
            Finding.of(
                RULE, "", Verdict.PASS, has + ". A netlist does not show how near they are.");
      } else if (pixel.pads(Role.VDD).stream()
          .map(Pad::at)
          .filter(Objects::nonNull)
          .anyMatch(pad -> isNear(pad, places))) {
        finding =
            Finding.of(
                RULE,
                "",
                Verdict.PASS,
                has + ", and one is within " + Figure.format(REACH) + " mm of each of these.");
      } else {
        finding = warn(has + ", but none within " + Figure.format(REACH) + " mm of these.", pixel);
      }
      findings.put(pixel, finding);
    }
  }

  /** Those on a filtered logic supply count too. */
  private static List<Terminal> capacitors(List<Pixel> pixels, Nets nets) {
    Set<String> grounds =
        pixels.stream().map(pixel -> pixel.net(Role.GND)).collect(Collectors.toSet());
    return pixels.stream()
        .flatMap(pixel -> pixel.pads(Role.VDD).stream())
        .map(Pad::net)
        .distinct()
        .flatMap(net -> nets.on(net).stream())
        .filter(terminal -> nets.kind(terminal.component()) == Kind.CAPACITOR)
        .filter(
            terminal ->
                terminal.component().nets().stream()
                    .anyMatch(
                        net ->
                            !net.equals(terminal.pad().net())
                                && (grounds.contains(net) || NetNames.isGround(net))))
        .toList();
  }

  private static boolean isNear(Point pad, Map<Cell, List<Point>> places) {
    Cell cell = Cell.of(pad);
    return IntStream.range(0, 9)
        .mapToObj(i -> new Cell(cell.x() + i % 3 - 1, cell.y() + i / 3 - 1))
        .flatMap(near -> places.getOrDefault(near, List.of()).stream())
        .anyMatch(capacitor -> capacitor.distance(pad) <= REACH + 1e-6);
  }

  private static Finding warn(String message, Pixel pixel) {
    Finding finding = Finding.of(RULE, "", Verdict.WARN, message).withFix(FIX);
    return pixel
        .part()
        .flatMap(part -> part.parameter("design.decoupling"))
        .map(
            asked ->
                finding
                    .withVerdict(
                        Verdict.WARN,
                        message
                            + (asked.describe().equals("not needed")
                                ? " The sheet says that none is needed, but such pixels have crashed without."
                                : " The sheet asks for decoupling."))
                    .citing(asked.reading().mainEvidence()))
        .orElse(finding);
  }
}
