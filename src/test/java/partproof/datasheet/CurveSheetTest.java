package partproof.datasheet;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.junit.jupiter.api.Test;
import partproof.part.Parameter;

/** A reflow curve that is drawn with lines and selectable text, so needs no recognition. */
class CurveSheetTest {
  @Test
  void readsTheCurveAndNotTheSentenceUnderIt() throws IOException {
    PdfSheet sheet = new PdfSheet().text(60, 130, "Reflow soldering profile");
    line(sheet, 100, 160, 100, 340, 400, 340);
    line(sheet, 110, 330, 160, 270, 260, 245, 300, 190, 325, 190, 385, 300);
    sheet
        .text(105, 188, "250°C")
        .text(105, 218, "220°C")
        .text(160, 240, "150-180°C")
        .text(180, 300, "120 s max")
        .text(290, 260, "60 s max")
        .text(290, 180, "5 s max")
        .text(365, 240, "4°C/s or less, as a mean")
        .text(
            90, 358, "Let the board rest for 90 s or more before it is moved to the next machine.");

    assertEquals(
        Map.of(
            "reflow.peak", "≤ 250",
            "reflow.time_at_peak", "≤ 5",
            "reflow.liquidus", "220",
            "reflow.time_above_liquidus", "≤ 60",
            "reflow.soak_temp", "150 to 180",
            "reflow.soak_time", "≤ 120",
            "reflow.ramp_down", "≤ 4"),
        sheet.read().parameters().stream()
            .filter(parameter -> parameter.key().startsWith("reflow"))
            .collect(Collectors.toMap(Parameter::key, each -> each.reading().describe(""))));
  }

  private static void line(PdfSheet sheet, float... points) throws IOException {
    float height = PDRectangle.A4.getHeight();
    sheet.ink.moveTo(points[0], height - points[1]);
    for (int i = 2; i < points.length; i += 2) {
      sheet.ink.lineTo(points[i], height - points[i + 1]);
    }
    sheet.ink.stroke();
  }
}
