package partproof.view.reflow;

import gg.jte.html.HtmlContent;
import gg.jte.html.HtmlTemplateOutput;
import gg.jte.html.escape.Escape;
import java.util.List;

/** A table among a report's pictures. The first cell of a row heads it. */
record TextTable(String style, List<String> headings, List<List<String>> rows)
    implements HtmlContent {
  @Override
  public void writeTo(HtmlTemplateOutput out) {
    out.writeContent("<table class='" + style + "'><thead><tr>");
    headings.forEach(heading -> cell("th", heading, out));
    out.writeContent("</tr></thead><tbody>");
    for (List<String> row : rows) {
      out.writeContent("<tr>");
      for (int i = 0; i < row.size(); i++) {
        cell(i == 0 ? "th" : "td", row.get(i), out);
      }
      out.writeContent("</tr>");
    }
    out.writeContent("</tbody></table>");
  }

  private static void cell(String tag, String text, HtmlTemplateOutput out) {
    out.writeContent("<" + tag + ">");
    Escape.htmlContent(text, out);
    out.writeContent("</" + tag + ">");
  }
}
