package partproof.view.part;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import partproof.part.Bounds;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Part;
import partproof.pixel.BitWindows;
import partproof.render.draw.Picture;
import partproof.render.draw.Svg;
import partproof.text.Text;

/** Several parts' timing windows on one axis, over the stretch that they share. */
public final class WindowChart {
  private static final double LEFT = 24;
  private static final double RIGHT = 98;
  private static final double LANE = 15;
  private static final int MAX_NAME = 13;

  /** Low times may be allowed tens of µs; the axis ends where the bits do. */
  private static final double LONGEST_DRAWN_NS = 2600;

  private final Svg svg;
  private final double span;
  private double y;

  private WindowChart(List<Part> parts, double span) {
    this.span = span;
    svg =
        new Svg(
            "windows",
            Text.of(
                "view.part:window_chart.timing_windows",
                parts.stream().map(Part::mpn).collect(Collectors.joining(", "))));
  }

  public static Optional<Picture> of(List<Part> parts) {
    OptionalDouble longest =
        Key.BIT_TIMES.stream()
            .flatMap(key -> parts.stream().flatMap(part -> Pulse.windows(part, key.id()).stream()))
            .flatMap(reading -> reading.bounds().figures().stream())
            .mapToDouble(Figure::constant)
            .filter(nanos -> nanos > 0 && nanos <= LONGEST_DRAWN_NS)
            .max();
    if (longest.isEmpty()) {
      return Optional.empty();
    }
    WindowChart chart = new WindowChart(parts, longest.getAsDouble() * 1.15);
    Key.BIT_TIMES.forEach(key -> chart.draw(key, parts));
    BitChart.drawAxis(chart.svg, chart.y, LEFT, RIGHT, chart.span);
    return Optional.of(
        new Picture(
            Text.of("view.part:window_chart.timing_windows_2"),
            chart.svg,
            Text.of("view.part:window_chart.bar_each_sheet_reading")));
  }

  private void draw(Key key, List<Part> parts) {
    Bounds common = BitWindows.common(parts, key).limits();
    boolean known = parts.stream().allMatch(part -> part.parameter(key).isPresent());
    y += LANE;
    svg.text("strong", 0, y, key.id().substring("timing.".length()).toUpperCase(Locale.ROOT));
    svg.text(
        "",
        LEFT,
        y,
        !known
            ? Text.of("view.part:window_chart.not_known_all")
            : common.isOrdered()
                ? Text.of("view.part:window_chart.shared", common.describe("ns"))
                : Text.of("view.part:window_chart.no_time_serves_all"));
    double top = y + 4;
    for (Part part : parts) {
      y += LANE;
      String name = part.mpn();
      svg.text(
          "faint",
          1,
          y + 2,
          name.length() > MAX_NAME ? name.substring(0, MAX_NAME - 1) + "…" : name);
      Pulse.windows(part, key.id())
          .forEach(window -> bar("band high", window.bounds(), y - 7, y + 3));
    }
    if (known && common.isOrdered() && !common.isEmpty()) {
      bar("band low", common, top + 1, y + 6);
    }
    y += 12;
  }

  private void bar(String css, Bounds window, double top, double bottom) {
    Bounds drawn =
        window.limits().isEmpty() ? new Bounds(window.typ(), null, window.typ()) : window;
    double left = drawn.min() == null ? LEFT : x(drawn.min().constant());
    double right = drawn.max() == null ? RIGHT : x(drawn.max().constant());
    svg.box(css, left, top, Math.max(right, left + 0.4), bottom);
  }

  private double x(double nanos) {
    return LEFT + (RIGHT - LEFT) * Math.max(0, Math.min(1, nanos / span));
  }
}
