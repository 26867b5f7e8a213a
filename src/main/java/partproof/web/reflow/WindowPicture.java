package partproof.web.reflow;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import partproof.part.KeyInfo;
import partproof.part.Keys;
import partproof.web.draw.Picture;
import partproof.web.draw.Svg;

/** Each limit of the board's window as a bar, with the part that sets each edge. */
final class WindowPicture {
  private static final double BAR = 12;
  private static final double LINE = 15;

  /** In per cent of the width. Degrees of peak are to scale, so that a narrow window looks it. */
  private static final double PER_DEGREE = 1.5;

  private static final double WIDEST = 60;

  private WindowPicture() {}

  /** Empty if nothing states a limit. */
  static Optional<Picture> of(JsonNode read) {
    Svg svg = new Svg("oven-window", "The limits that all parts share, and who sets each edge");
    double top = 0;
    for (JsonNode range : read.path("window")) {
      top = draw(range, top, svg) + 12;
    }
    return top == 0
        ? Optional.empty()
        : Optional.of(
            new Picture(
                "The board's window",
                svg,
                "The strictest reading of each sheet sets the edge. A bar that runs to the side has no limit there, and only the peak's is to scale. Each sheet's times are taken at its own temperatures."));
  }

  private static double draw(JsonNode range, double top, Svg svg) {
    KeyInfo key = Keys.info(range.path("key").asText());
    boolean low = range.has("min");
    boolean high = range.has("max");
    double room = range.path("max").asDouble() - range.path("min").asDouble();
    boolean crossed = low && high && room < 0;
    double width =
        low && high && key.key().endsWith(".peak")
            ? Math.min(WIDEST, Math.max(0.5, Math.abs(room) * PER_DEGREE))
            : WIDEST;
    double left = low ? 50 - width / 2 : 0;
    double right = high ? 50 + width / 2 : 100;
    double y = top + 12;
    svg.text("strong", 0, y, key.name() + (crossed ? ": the limits cross" : ""));
    svg.line("axis", 0, y + 6 + BAR / 2, 100, y + 6 + BAR / 2);
    svg.box(crossed ? "band crossed" : "band high", left, y + 6, right, y + 6 + BAR);
    y += 4 + BAR;
    String unit = key.unit().isEmpty() ? "" : " " + key.unit();
    if (low) {
      y += LINE;
      svg.text(
          "edge",
          0,
          y,
          "at least " + range.path("min").asText() + unit + ": " + range.path("min_part").asText());
    }
    if (high) {
      y += LINE;
      svg.text(
          "end",
          100,
          y,
          "at most " + range.path("max").asText() + unit + ": " + range.path("max_part").asText());
    }
    JsonNode silent = range.path("not_stated_by");
    if (!silent.isEmpty()) {
      y += LINE;
      svg.text(
          "faint",
          0,
          y,
          "not stated by "
              + silent.path(0).asText()
              + (silent.size() > 1 ? " and " + (silent.size() - 1) + " more" : ""));
    }
    return y;
  }
}
