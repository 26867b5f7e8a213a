package partproof.render.pdf;

import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.svgsupport.BatikSVGDrawer;
import com.openhtmltopdf.util.XRLog;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jsoup.Jsoup;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Sets a report's template on A4 pages. It loads nothing that the document names. */
final class PdfWriter {
  private static final TemplateEngine TEMPLATES =
      TemplateEngine.createPrecompiled(ContentType.Html);

  static {
    // Batik would otherwise look for a display.
    System.setProperty("java.awt.headless", "true");
    XRLog.setLoggingEnabled(false);
  }

  private PdfWriter() {}

  static byte[] write(PdfReport report, Instant now) {
    return write(
        "pdf/report.jte", Map.of("pdf", report, "now", now), report.footer(), report.appendix());
  }

  static byte[] write(
      String template, Map<String, Object> values, String footer, List<PrintedTable> appended) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (PDDocument pdf = new PDDocument();
        Fonts fonts = new Fonts(pdf)) {
      PdfRendererBuilder builder = new PdfRendererBuilder();
      fonts.addTo(builder);
      builder.usePDDocument(pdf).withProducer("Partproof").useUnicodeLineBreaker(new LineBreaks());
      builder.useSVGDrawer(
          new BatikSVGDrawer(
              BatikSVGDrawer.SvgScriptMode.SECURE, BatikSVGDrawer.SvgExternalResourceMode.SECURE));
      builder.useExternalResourceAccessControl(
          (address, type) -> false, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
      builder.withW3cDocument(new W3CDom().fromJsoup(page(template, values, fonts)), null);
      try (PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
        renderer.createPDFWithoutClosing();
        new Appendix(pdf, fonts, footer).add(appended);
        pdf.save(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  private static Document page(String template, Map<String, Object> values, Fonts fonts)
      throws IOException {
    StringOutput html = new StringOutput();
    TEMPLATES.render(template, values, html);
    Document page = Jsoup.parse(html.toString());
    // A picture may bring controls, which paper cannot work.
    page.select("script, form, button, input, [hidden]").remove();
    for (Element svg : page.select("svg:not(svg svg)")) {
      Drawings.fit(svg, fonts);
    }
    page.select("a").removeAttr("href");
    for (TextNode text : page.body().nodeStream(TextNode.class).toList()) {
      text.text(fonts.printable(text.getWholeText()));
    }
    if (!fonts.spelledOut()) {
      page.select("#spelled").remove();
    }
    page.head().appendElement("style").text(Resources.text("report.css"));
    return page;
  }
}
