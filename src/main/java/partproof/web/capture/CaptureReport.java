package partproof.web.capture;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import partproof.app.CaptureChecks;
import partproof.report.Report;
import partproof.report.SavedReport;
import partproof.web.draw.Picture;
import partproof.web.reports.ReportKind;

/** Draws a capture's waveform, its pixels, and its pulses against the windows. */
public final class CaptureReport implements ReportKind {
  @Override
  public String id() {
    return CaptureChecks.KIND;
  }

  @Override
  public String title() {
    return "Decoded capture";
  }

  @Override
  public List<Picture> pictures(SavedReport saved) {
    JsonNode read = saved.report().read();
    JsonNode drawing = read.path(Report.DRAWING);
    List<Picture> pictures = new ArrayList<>();
    if (drawing.has("pulses")) {
      pictures.add(Waveform.of(drawing));
    }
    PixelRow.of(drawing, read.path("bits_per_frame").asLong()).ifPresent(pictures::add);
    if (!drawing.path("histograms").isEmpty()) {
      pictures.add(
          PulseHistograms.of(drawing.path("histograms"), read.path("sample_period").asDouble()));
    }
    return pictures;
  }

  @Override
  public Optional<String> again(SavedReport saved) {
    return Optional.of("/bench/decode?report=" + saved.id());
  }
}
