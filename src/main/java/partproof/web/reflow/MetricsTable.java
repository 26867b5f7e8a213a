package partproof.web.reflow;

import com.fasterxml.jackson.databind.JsonNode;
import gg.jte.html.HtmlContent;
import gg.jte.html.HtmlTemplateOutput;
import gg.jte.html.escape.Escape;
import java.util.LinkedHashMap;
import java.util.Map;
import partproof.part.Figure;
import partproof.part.Keys;
import partproof.reflow.Alloy;
import partproof.web.draw.Picture;

/** Each probe's metrics, a row each. */
final class MetricsTable implements HtmlContent {
  private final JsonNode probes;
  private final Map<String, String> headings = new LinkedHashMap<>();

  private MetricsTable(JsonNode read, Alloy alloy) {
    probes = read.path("probes");
    String liquidus = Figure.format(alloy.liquidus());
    String from = Figure.format(alloy.soakFrom());
    String to = Figure.format(alloy.soakTo());
    String window = read.path("slope_window").asText();
    headings.put("peak", "Peak, °C");
    headings.put("time_within_5_of_peak", "Within 5 °C of it, s");
    headings.put("time_above_" + liquidus, "Above " + liquidus + " °C, s");
    headings.put("time_" + from + "_to_" + to, from + " to " + to + " °C, s");
    headings.put("time_to_peak", "To the peak, s");
    headings.put("ramp_up", "Rise from " + to + " °C, °C/s");
    headings.put("ramp_down", "Fall to " + liquidus + " °C, °C/s");
    headings.put("steepest_rise", "Steepest rise in " + window + " s, °C/s");
    headings.put("steepest_fall", "Steepest fall in " + window + " s, °C/s");
  }

  static Picture of(JsonNode read, Alloy alloy) {
    String title = "Metrics";
    String caption =
        "Unknown means that the log does not cover it. A finding uses its own sheet's temperatures, which may differ from these.";
    if (read.has("pwi")) {
      title += ": PWI " + read.path("pwi").asText() + " %";
      caption =
          "The Process Window Index is 0 in the middle of the window and 100 at its edge. It is set by "
              + Keys.info(read.path("pwi_rule").asText()).name()
              + " at "
              + read.path("pwi_probe").asText()
              + ". "
              + caption;
    }
    if (read.has("spread")) {
      title +=
          (read.has("pwi") ? ", " : ": ") + "peaks " + read.path("spread").asText() + " °C apart";
    }
    return new Picture(title, new MetricsTable(read, alloy), caption);
  }

  @Override
  public void writeTo(HtmlTemplateOutput out) {
    out.writeContent("<table class='metrics'><thead><tr><th>Probe</th>");
    headings.values().forEach(heading -> cell("th", heading, out));
    out.writeContent("</tr></thead><tbody>");
    for (JsonNode probe : probes) {
      out.writeContent("<tr>");
      cell("th", probe.path("name").asText(), out);
      headings.keySet().forEach(metric -> cell("td", probe.path(metric).asText("unknown"), out));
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
