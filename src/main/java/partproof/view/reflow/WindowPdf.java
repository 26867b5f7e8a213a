package partproof.view.reflow;

import java.util.List;
import java.util.stream.Stream;
import partproof.render.pdf.PdfReport;
import partproof.report.SavedReport;
import partproof.text.Text;

/** A board's reflow window to file. */
public final class WindowPdf {
  private WindowPdf() {}

  public static PdfReport of(SavedReport checked) {
    return new PdfReport(
        Text.of("view.reflow:window_pdf.reflow_window"),
        checked,
        Stream.concat(
                WindowPicture.of(checked.report()).stream(),
                AssemblyPictures.of(checked.report()).stream())
            .toList(),
        List.of(),
        List.of());
  }
}
