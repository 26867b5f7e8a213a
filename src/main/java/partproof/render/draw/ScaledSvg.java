package partproof.render.draw;

import gg.jte.html.HtmlContent;
import gg.jte.html.HtmlTemplateOutput;
import gg.jte.html.escape.Escape;
import gg.jte.output.StringOutput;

/** An inline drawing that keeps its proportions, for things that have a shape. Styled by class. */
public final class ScaledSvg implements HtmlContent {
  private final String kind;
  private final String description;
  private final double width;
  private final StringOutput shapes = new StringOutput();
  private double height;
  private boolean linked;

  /** Path data. Many shapes of one style make one element, which keeps a large board light. */
  public static final class Path {
    private final StringBuilder data = new StringBuilder();

    public Path move(double x, double y) {
      return step('M', x, y);
    }

    public Path line(double x, double y) {
      return step('L', x, y);
    }

    /** About its middle. */
    public Path box(double x, double y, double width, double height) {
      return box(x, y, width, height, 0);
    }

    public Path box(double x, double y, double width, double height, double angle) {
      double alongX = width * Math.cos(angle) / 2;
      double alongY = width * Math.sin(angle) / 2;
      double acrossX = -height * Math.sin(angle) / 2;
      double acrossY = height * Math.cos(angle) / 2;
      move(x - alongX - acrossX, y - alongY - acrossY);
      line(x + alongX - acrossX, y + alongY - acrossY);
      line(x + alongX + acrossX, y + alongY + acrossY);
      line(x - alongX + acrossX, y - alongY + acrossY);
      data.append('z');
      return this;
    }

    public Path circle(double x, double y, double radius) {
      move(x - radius, y);
      String arc = "a" + tenths(radius) + " " + tenths(radius) + " 0 1 0 ";
      data.append(arc)
          .append(2 * tenths(radius))
          .append(" 0")
          .append(arc)
          .append(-2 * tenths(radius))
          .append(" 0");
      return this;
    }

    /** A triangle that points along the angle. */
    public Path arrow(double x, double y, double angle, double size) {
      move(x + size * Math.cos(angle), y + size * Math.sin(angle));
      line(x + size * Math.cos(angle + 2.4), y + size * Math.sin(angle + 2.4));
      line(x + size * Math.cos(angle - 2.4), y + size * Math.sin(angle - 2.4));
      data.append('z');
      return this;
    }

    private Path step(char command, double x, double y) {
      data.append(command).append(tenths(x)).append(' ').append(tenths(y));
      return this;
    }
  }

  /**
   * An empty drawing, which grows downwards to fit its texts.
   *
   * @param kind its CSS class
   * @param description what a screen reader says of it
   */
  public ScaledSvg(String kind, String description, double width, double height) {
    this.kind = kind;
    this.description = description;
    this.width = width;
    this.height = height;
  }

  public void path(String css, Path path) {
    if (!path.data.isEmpty()) {
      open("path d='" + path.data + "'", css);
      shapes.writeContent("</path>");
    }
  }

  public void text(String css, double x, double baseline, String text) {
    open("text x='" + tenths(x) + "' y='" + tenths(baseline) + "'", css);
    Escape.htmlContent(text, shapes);
    shapes.writeContent("</text>");
    height = Math.max(height, baseline + 8);
  }

  /** What {@code draw} adds leads to an element of the page, and has a tooltip. */
  public void link(String css, String id, String tooltip, Runnable draw) {
    linked = true;
    shapes.writeContent("<a href=\"#");
    Escape.htmlAttribute(id, shapes);
    shapes.writeContent("\" class=\"");
    Escape.htmlAttribute(css, shapes);
    shapes.writeContent("\"><title>");
    Escape.htmlContent(tooltip, shapes);
    shapes.writeContent("</title>");
    draw.run();
    shapes.writeContent("</a>");
  }

  @Override
  public void writeTo(HtmlTemplateOutput out) {
    out.writeContent("<svg role='" + (linked ? "group" : "img") + "' width='100%'");
    out.writeContent(
        " viewBox='0 0 " + tenths(width) + " " + tenths(height) + "' class=\"drawing ");
    Escape.htmlAttribute(kind, out);
    out.writeContent("\" aria-label=\"");
    Escape.htmlAttribute(description, out);
    out.writeContent("\">" + shapes + "</svg>");
  }

  private void open(String tag, String css) {
    shapes.writeContent("<" + tag + " class=\"");
    Escape.htmlAttribute(css, shapes);
    shapes.writeContent("\">");
  }

  private static double tenths(double number) {
    return Math.round(number * 10) / 10.0;
  }
}
