package partproof.render.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import partproof.part.Evidence;
import partproof.part.Place;
import partproof.part.Source;
import partproof.part.Stamp;
import partproof.part.TestParts;
import partproof.render.Table;
import partproof.render.draw.Picture;
import partproof.render.draw.ScaledSvg;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.SavedReport;
import partproof.report.SavedWaiver;
import partproof.report.Verdict;
import partproof.report.Waiver;
import partproof.text.Message;

class PdfReportTest {
  private static final String SUM = "0123456789abcdef".repeat(4);
  private static final Stamp STAMP = new Stamp("王小一", Instant.parse("2026-03-04T05:06:07Z"));
  private static final Finding HOT =
      Finding.of("reflow.peak", "Peak", Verdict.FAIL, Message.verbatim("Too hot."));

  @Test
  void itSaysWhatWasCheckedAgainstWhatByWhomAndWhen() throws IOException {
    Table events = new Table("Events", List.of("Event", "Empty"), List.of(Table.row("opened", "")));
    Finding cited =
        HOT.citing(new Evidence(Place.line(7), "峰值温度 260℃")).withFix(Message.verbatim("Cool it."));
    byte[] file =
        PdfReport.bytes(
            () -> new PdfReport("Oven", saved(cited), List.of(), List.of(), List.of(events)));

    assertThat(PdfText.of(file))
        .contains("Oven, report 12", "FAIL", "2026-03-04 05:06 UTC by 王小一", "回流焊日志.csv")
        .contains("SHA-256 " + SUM, "LED@B2", "峰值温度 260℃", "To do: Cool it.")
        .contains("Events", "opened", "Page 1 of 1")
        .doesNotContain("Empty", "Unicode");
    assertThat(file.length).as("only the letters used are embedded").isLessThan(300_000);
  }

  @Test
  void signsPrintAndNoCharacterIsLostUnseen() throws IOException {
    assertThat(
            text(
                Finding.of(
                    "r",
                    "s",
                    Verdict.WARN,
                    Message.verbatim("5 µs 3 μA 1 Ω ≤ ≥ × ° ± − Łódź 靜電 ก"))))
        .contains("5 µs 3 μA 1 Ω ≤ ≥ × ° ± − Łódź 靜電 [U+0E01]", "its Unicode number")
        .doesNotContain("#");
  }

  @Test
  void anOptionIsPrintedAsItsField() throws IOException {
    assertThat(text(HOT.withFix(Message.of("moisture.read:moisture_log.give_date_order_date"))))
        .contains("Date order")
        .doesNotContain("--");
  }

  @Test
  void markupStaysText() throws IOException {
    String typed = "</td><img src='a.png'><b>R&D</b> &amp;";
    assertThat(text(Finding.of("r", "s", Verdict.WARN, Message.verbatim(typed)))).contains(typed);
  }

  @Test
  void waiversAreListedWithThoseThatNoLongerStand() throws IOException {
    Waiver old = new Waiver("QA", "trial", LocalDate.of(2020, 1, 2));
    List<SavedWaiver> history =
        List.of(
            new SavedWaiver(1, 0, HOT, old, STAMP, null),
            new SavedWaiver(
                2, 0, HOT, old, STAMP, new SavedWaiver.Withdrawal("Lab", "slip", STAMP)));
    SavedReport saved = saved(HOT.waivedBy(new Waiver("质量部", "已实测", null)));

    assertThat(PdfText.of(PdfReport.bytes(() -> PdfReport.of(saved, history, List.of()))))
        .contains("FAIL", "1 waived; after waivers: warn", "Waived by 质量部: 已实测")
        .contains("2020-01-02", "expired", "withdrawn by Lab", "slip", "in a waiver file");
  }

  @Test
  void aLongTableCrossesPagesUnderItsHeader() throws IOException {
    Finding[] many =
        IntStream.range(0, 70).mapToObj(i -> HOT.about("LED" + i + ";")).toArray(Finding[]::new);
    List<String> pages =
        PdfText.pages(PdfReport.bytes(() -> PdfReport.of(saved(many), List.of(), List.of())));

    assertThat(pages).hasSizeGreaterThan(2);
    for (int i = 0; i < pages.size(); i++) {
      assertThat(pages.get(i)).contains("Page " + (i + 1) + " of " + pages.size(), "report 12");
    }
    assertThat(pages.get(1)).contains("Verdict Finding Found Limit Margin");
    for (Finding finding : many) {
      assertThat(String.join(" ", pages)).containsOnlyOnce(finding.subject());
    }
  }

  @Test
  void aFindingLongerThanAPageIsPrintedWhole() throws IOException {
    List<String> names = IntStream.range(0, 1200).mapToObj(i -> "D" + i + ",").toList();
    String message = names.stream().collect(Collectors.joining(" "));
    assertThat(text(Finding.of("r", "s", Verdict.WARN, Message.verbatim(message)))).contains(names);
  }

  @Test
  void aPictureKeepsThePagesColoursAndItsChinese() throws IOException {
    ScaledSvg svg = new ScaledSvg("board", "", 400, 60);
    svg.link("mark pass", "finding-1", "", () -> svg.text("sign strong", 10, 30, "国".repeat(20)));
    List<Picture> pictures = List.of(new Picture("Map", svg, ""));
    byte[] file =
        PdfReport.bytes(() -> new PdfReport("Oven", saved(HOT), pictures, List.of(), List.of()));

    try (PDDocument pdf = Loader.loadPDF(file)) {
      BufferedImage page = new PDFRenderer(pdf).renderImage(0, 3);
      int[] pixels = page.getRGB(0, 0, page.getWidth(), page.getHeight(), null, 0, page.getWidth());
      assertThat(Arrays.stream(pixels).filter(rgb -> rgb == 0xff17693a).count())
          .as("pixels in the colour of a pass")
          .isGreaterThan(500);
    }
  }

  private static String text(Finding finding) throws IOException {
    return PdfText.of(PdfReport.bytes(() -> PdfReport.of(saved(finding), List.of(), List.of())));
  }

  private static SavedReport saved(Finding... findings) {
    return new SavedReport(
        12,
        "oven",
        List.of(new Source("回流焊日志.csv", SUM)),
        Map.of(),
        List.of(TestParts.part("LED", "B2")),
        new Report(JsonNodeFactory.instance.objectNode(), List.of("LED@B2"), List.of(findings)),
        STAMP);
  }
}
