package partproof.render.draw;

import gg.jte.html.HtmlContent;
import gg.jte.html.HtmlTemplateOutput;
import gg.jte.html.escape.Escape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * An inline drawing as wide as its box. {@code x} is a percentage of that width and {@code y} is in
 * pixels, so that text keeps its size on a phone. Shapes are styled by CSS class.
 */
public final class Svg implements HtmlContent {
  private final String kind;
  private final String description;
  private final List<Shape> shapes = new ArrayList<>();
  private double height;

  private record Shape(String tag, String css, String geometry, String text) {}

  /**
   * An empty drawing, which grows to fit its shapes.
   *
   * @param kind its CSS class
   * @param description what a screen reader says in its place
   */
  public Svg(String kind, String description) {
    this.kind = kind;
    this.description = description;
  }

  public void line(String css, double x1, double y1, double x2, double y2) {
    String geometry = at("x1='%.2f%%' y1='%.1f' x2='%.2f%%' y2='%.1f'", x1, y1, x2, y2);
    add(new Shape("line", css, geometry, ""), Math.max(y1, y2));
  }

  public void box(String css, double left, double top, double right, double bottom) {
    add(new Shape("rect", css, rectangle(left, top, right, bottom), ""), bottom);
  }

  /** A box whose colour is data, and so has no class. */
  public void swatch(int rgb, double left, double top, double right, double bottom) {
    String fill = " fill='#%06x'".formatted(rgb);
    add(new Shape("rect", "", rectangle(left, top, right, bottom) + fill, ""), bottom);
  }

  private static String rectangle(double left, double top, double right, double bottom) {
    return at(
        "x='%.2f%%' y='%.1f' width='%.2f%%' height='%.1f'", left, top, right - left, bottom - top);
  }

  public void text(String css, double x, double baseline, String text) {
    add(new Shape("text", css, at("x='%.2f%%' y='%.1f'", x, baseline), text), baseline);
  }

  @Override
  public void writeTo(HtmlTemplateOutput out) {
    out.writeContent(
        at("<svg role='img' width='100%%' height='%.0f' class=\"drawing ", height + 6));
    Escape.htmlAttribute(kind, out);
    out.writeContent("\" aria-label=\"");
    Escape.htmlAttribute(description, out);
    out.writeContent("\">");
    for (Shape shape : shapes) {
      out.writeContent("<" + shape.tag() + " " + shape.geometry() + " class=\"");
      Escape.htmlAttribute(shape.css(), out);
      out.writeContent("\">");
      Escape.htmlContent(shape.text(), out);
      out.writeContent("</" + shape.tag() + ">");
    }
    out.writeContent("</svg>");
  }

  private void add(Shape shape, double bottom) {
    shapes.add(shape);
    height = Math.max(height, bottom);
  }

  private static String at(String pattern, double... numbers) {
    return String.format(Locale.ROOT, pattern, Arrays.stream(numbers).boxed().toArray());
  }
}
