package partproof.view.board;

import java.util.stream.Collectors;
import partproof.board.drawing.PinChart;
import partproof.render.Words;
import partproof.render.draw.Picture;
import partproof.render.draw.ScaledSvg;
import partproof.render.draw.ScaledSvg.Path;
import partproof.text.Text;

/** Any part's pads as they are wired, each beside the pin of its sheet that it meets. */
final class PinPicture {
  private static final double WIDTH = 560;
  private static final double PAD = 22;
  private static final double ROW = 28;
  private static final double TOP = 40;
  private static final double PADS = 250;
  private static final double PINS = 350;
  private static final int MOST_LETTERS = 26;

  private PinPicture() {}

  static Picture of(PinChart chart) {
    int count = chart.rows().size();
    ScaledSvg svg =
        new ScaledSvg(
            "pads",
            Text.of(
                "view.board:pad_picture.pads_pins",
                chart.rows().stream()
                    .map(row -> row.pad() + " " + wired(row))
                    .collect(Collectors.joining(", ")),
                chart.rows().stream()
                    .map(row -> row.pin() + " " + row.name())
                    .collect(Collectors.joining(", "))),
            WIDTH,
            TOP + count * ROW);
    svg.text(
        "strong end",
        PADS + PAD / 2,
        12,
        Text.of("view.board:pad_picture.wired", Labels.shortened(chart.example(), 20)));
    svg.text("strong", PINS - PAD / 2, 12, Labels.shortened(chart.part(), MOST_LETTERS));
    svg.path(
        "other",
        new Path()
            .box(
                (PINS + WIDTH) / 2,
                TOP + (count - 1) * ROW / 2,
                WIDTH - PINS - PAD - 8,
                count * ROW));
    double y = TOP;
    for (PinChart.Row row : chart.rows()) {

      svg.path("pad", new Path().box(PADS, y, PAD, PAD).box(PINS, y, PAD, PAD));

      svg.text("middle", PADS, y + 4, Labels.shortened(row.pad(), 3));
      svg.text("middle", PINS, y + 4, Labels.shortened(row.pin(), 3));
      String style = row.wrong() ? "strong sign " + chart.verdict().label() : "";
      svg.text(style + " end", PADS - PAD, y + 4, wired(row));
      svg.text(style, PINS + PAD, y + 4, Labels.shortened(row.name(), MOST_LETTERS));
      if (row.wrong()) {
        svg.text(style + " middle", (PADS + PINS) / 2, y + 4, Words.sign(chart.verdict()));
      } else {
        svg.path("pad", new Path().move(PADS + PAD / 2, y).line(PINS - PAD / 2, y));
      }
      y += ROW;
    }
    return new Picture(
        chart.part() + " " + chart.example(),
        svg,
        Text.of("view.board:pin_picture.each_pad_net_symbol"));
  }

  private static String wired(PinChart.Row row) {
    return Labels.shortened(row.net(), row.label().isEmpty() ? MOST_LETTERS : 18)
        + (row.label().isEmpty() ? "" : " (" + Labels.shortened(row.label(), 10) + ")");
  }
}
