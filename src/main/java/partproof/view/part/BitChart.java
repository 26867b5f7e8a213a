package partproof.view.part;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Reading;
import partproof.render.draw.Svg;
import partproof.text.Text;

/** Bits as waveforms on one time axis, with bands where the sheet lets each edge lie. */
public final class BitChart {
  private static final double LEFT = 3;
  private static final double RIGHT = 97;
  private static final double SWING = 38;
  private static final double LINE = 17;
  private static final int CHARACTERS_ON_A_PHONE = 46;
  private static final double THINNEST_BAND = 0.5;
  private static final double SHORTEST_AXIS_NANOS = 100;

  private final Svg svg;
  private final double span;
  private double y;

  /** A high time, then a low time. */
  public record Bit(String name, Pulse high, Pulse low) {}

  private BitChart(List<Bit> bits) {
    svg = new Svg("bits", bits.stream().map(BitChart::describe).collect(Collectors.joining(". ")));
    span =
        1.1
            * Math.max(
                SHORTEST_AXIS_NANOS, bits.stream().mapToDouble(BitChart::reach).max().orElse(0));
  }

  public static Svg of(List<Bit> bits) {
    BitChart chart = new BitChart(bits);
    bits.forEach(chart::draw);
    drawAxis(chart.svg, chart.y, LEFT, RIGHT, chart.span);
    return chart.svg;
  }

  private void draw(Bit bit) {
    svg.text("strong", 0, y + 12, bit.name());
    double top = y + 24;
    double bottom = top + SWING;
    Double high = bit.high().nanos();
    Double low = bit.low().nanos();
    drawBands("high", bit.high(), 0, top);
    svg.line("wave", 0, bottom, LEFT, bottom);
    svg.line("wave", LEFT, bottom, LEFT, top);
    if (high != null) {
      drawBands("low", bit.low(), high, top);
      svg.line("wave", LEFT, top, x(high), top);
      svg.line("wave", x(high), top, x(high), bottom);
      svg.line(
          low == null ? "wave open" : "wave",
          x(high),
          bottom,
          low == null ? RIGHT : x(high + low),
          bottom);
      if (low != null) {
        svg.line("wave", x(high + low), bottom, x(high + low), top);
        svg.line("wave open", x(high + low), top, RIGHT, top);
      }
    }
    y = bottom + 6;
    drawKey("high", bit.high());
    drawKey("low", bit.low());
    y += 14;
  }

  /** Readings lie one above the other. A bound that the sheet leaves open runs to the end. */
  private void drawBands(String css, Pulse pulse, double start, double top) {
    double depth = (SWING + 10) / Math.max(1, pulse.windows().size());
    double from = top - 5;
    for (Reading window : pulse.windows()) {
      Bounds bounds = window.bounds();
      boolean onlyTypical = bounds.min() == null && bounds.max() == null;
      double left = x(start + or(onlyTypical ? bounds.typ() : bounds.min(), 0));
      double right = x(start + or(onlyTypical ? bounds.typ() : bounds.max(), span));
      svg.box(
          "band " + css + (window.implausible() ? " doubtful" : ""),
          left,
          from,
          Math.max(right, left + THINNEST_BAND),
          from + depth - 1);
      from += depth;
    }
  }

  private void drawKey(String css, Pulse pulse) {
    svg.box("band " + css, 0, y + 7, 2, y + LINE + 1);
    List<String> limits = limits(pulse);
    y += LINE;
    String oneLine = pulse.label() + " · " + String.join(" or ", limits);
    if (oneLine.length() <= CHARACTERS_ON_A_PHONE) {
      svg.text("", LEFT + 1, y, oneLine);
      return;
    }
    svg.text("", LEFT + 1, y, pulse.label());
    for (int i = 0; i < limits.size(); i++) {
      y += LINE;
      svg.text("", LEFT + 3, y, (i == 0 ? "sheet: " : "or ") + limits.get(i));
    }
  }

  static void drawAxis(Svg svg, double y, double left, double right, double span) {
    double decade = Math.pow(10, Math.floor(Math.log10(span / 6)));
    double step =
        DoubleStream.of(1, 2, 5, 10)
            .map(m -> m * decade)
            .filter(s -> span / s <= 7)
            .min()
            .orElse(span);
    svg.line("axis", left, y, right, y);
    for (int i = 0; i * step <= span; i++) {
      double at = left + (right - left) * i * step / span;
      svg.line("axis", at, y, at, y + 4);
      svg.text(
          i == 0 ? "faint" : at > 95 ? "faint end" : "faint middle",
          at,
          y + 17,
          i == 0 ? "0 ns" : Figure.format(i * step));
    }
  }

  private double x(double nanos) {
    return LEFT + (RIGHT - LEFT) * Math.max(0, Math.min(1, nanos / span));
  }

  /** A low time may be allowed tens of µs, which would squeeze the bit itself out of sight. */
  private static double reach(Bit bit) {
    double high = Objects.requireNonNullElse(bit.high().nanos(), 0.0);
    double period = high + Objects.requireNonNullElse(bit.low().nanos(), 0.0);
    return DoubleStream.concat(edges(bit.high()), edges(bit.low()).map(low -> high + low))
        .filter(edge -> period == 0 || edge <= 3 * period)
        .reduce(period, Math::max);
  }

  private static DoubleStream edges(Pulse pulse) {
    return pulse.windows().stream()
        .flatMap(window -> window.bounds().figures().stream())
        .mapToDouble(Figure::constant);
  }

  private static List<String> limits(Pulse pulse) {
    List<String> limits =
        pulse.windows().stream()
            .map(w -> w.describe("ns") + (w.implausible() ? ", implausible" : ""))
            .toList();
    return limits.isEmpty() ? List.of(Text.of("view.part:bit_chart.no_limit_known")) : limits;
  }

  private static String describe(Bit bit) {
    return bit.name()
        + ": "
        + Stream.of(bit.high(), bit.low())
            .map(
                pulse ->
                    Text.of(
                        "view.part:bit_chart.sheet",
                        pulse.label(),
                        String.join(" or ", limits(pulse))))
            .collect(Collectors.joining("; "));
  }

  private static double or(@Nullable Figure figure, double ifAbsent) {
    return figure == null ? ifAbsent : figure.constant();
  }
}
