package partproof.render.pdf;

import java.awt.geom.PathIterator;
import java.io.IOException;
import java.util.List;
import org.jsoup.nodes.Element;

/** Fits a page's SVG drawings to paper. */
final class Drawings {
  /** Between the page's margins, less a figure's frame, in CSS pixels. */
  private static final double PAPER_WIDTH = 650;

  /** A drawing's text then has about the size of the tables'. */
  private static final double SCALE = 0.82;

  /** Drawings that stretch to their box, and are narrow enough to stand two in a row. */
  private static final List<String> NARROW = List.of("pinout", "limits");

  private static final double NARROW_WIDTH = 304;
  private static final double TALLEST = 760;

  /** SVG's letter for each of {@link PathIterator}'s kinds of segment, and its count of numbers. */
  private static final String STEPS = "MLQCZ";

  private static final List<Integer> NUMBERS = List.of(2, 2, 4, 6, 0);

  private Drawings() {}

  static void fit(Element svg, Fonts fonts) throws IOException {
    double width;
    double height;
    if (svg.hasAttr("viewBox")) {
      String[] box = svg.attr("viewBox").split(" ", -1);
      width = Double.parseDouble(box[2]);
      height = Double.parseDouble(box[3]);
    } else {
      width = (NARROW.stream().anyMatch(svg::hasClass) ? NARROW_WIDTH : PAPER_WIDTH) / SCALE;
      height = length(svg.attr("height"), 0);
      // Element.attr would put the name in lower case.
      svg.attributes().put("viewBox", "0 0 " + width + " " + height);
    }
    DrawingStyle.apply(svg);
    svg.select("title, [display=none]").remove();
    svg.select("a").tagName("g").removeAttr("href");
    for (Element text : svg.select("text")) {
      outline(text, width, fonts);
    }
    double scale = Math.min(SCALE, Math.min(PAPER_WIDTH / width, TALLEST / height));
    long wide = Math.round(width * scale);
    long high = Math.round(height * scale);
    svg.attr("width", Long.toString(wide)).attr("height", Long.toString(high));
    svg.attr("style", "width:" + wide + "px;height:" + high + "px");
    Element figure = svg.closest(".picture");
    if (figure != null && wide <= NARROW_WIDTH) {
      figure.addClass("narrow");
    }
  }

  /** Batik would set text in the machine's fonts, which may be none, or lack Chinese. */
  private static void outline(Element text, double width, Fonts fonts) throws IOException {
    double size = length(DrawingStyle.inherited(text, "font-size").orElse("12"), 12);
    boolean strong = DrawingStyle.inherited(text, "font-weight").orElse("").matches("bold|[6-9]00");
    Fonts.Outline outline = fonts.outline(text.text(), size, strong);
    double back =
        switch (DrawingStyle.inherited(text, "text-anchor").orElse("start")) {
          case "middle" -> outline.width() / 2;
          case "end" -> outline.width();
          default -> 0;
        };
    double x = length(text.attr("x"), width) - back;
    String move = " translate(" + x + " " + length(text.attr("y"), 0) + ")";
    text.empty().tagName("path").attr("d", data(outline));
    text.attr("transform", (text.attr("transform") + move).strip());
    if (text.hasAttr("stroke")) {
      // A stroke is a halo, which goes under the letters.
      text.after(text.clone().attr("stroke", "none"));
    }
  }

  private static String data(Fonts.Outline outline) {
    StringBuilder data = new StringBuilder();
    double[] points = new double[6];
    for (var path = outline.shape().getPathIterator(null); !path.isDone(); path.next()) {
      int step = path.currentSegment(points);
      data.append(STEPS.charAt(step));
      for (int i = 0; i < NUMBERS.get(step); i++) {
        data.append(Math.round(points[i] * 100) / 100.0).append(' ');
      }
    }
    return data.toString();
  }

  /** In pixels. A percentage is of {@code whole}. */
  private static double length(String written, double whole) {
    String number = written.replaceAll("[a-z%]+$", "");
    double value = number.isEmpty() ? 0 : Double.parseDouble(number);
    return written.endsWith("%")
        ? value * whole / 100
        : written.endsWith("em") ? value * 16 : value;
  }
}
