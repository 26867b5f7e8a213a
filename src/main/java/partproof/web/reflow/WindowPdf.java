package partproof.web.reflow;

import java.util.List;
import partproof.report.SavedReport;
import partproof.text.Text;
import partproof.web.pdf.PdfReport;

/** A board's reflow window to file. */
public final class WindowPdf {
  private WindowPdf() {}

  public static PdfReport of(SavedReport checked) {
    return new PdfReport(
        Text.of("web.reflow:window_pdf.reflow_window"),
        checked,
        WindowPicture.of(checked.report()).stream().toList(),
        List.of(),
        List.of());
  }
}
