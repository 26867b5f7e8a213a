package partproof.web.capture;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import partproof.app.check.CaptureChecks;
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
    List<Picture> pictures = new ArrayList<>(framePictures(read));
    if (!drawing.path("histograms").isEmpty()) {
      pictures.add(
          PulseHistograms.of(drawing.path("histograms"), read.path("sample_period").asDouble()));
    }
    return pictures;
  }

  /** A report without {@code read.frame} drew the first frame of the commonest length. */
  static List<Picture> framePictures(JsonNode read) {
    JsonNode drawing = read.path(Report.DRAWING);
    JsonNode frame = read.path("frame");
    List<Picture> pictures = new ArrayList<>();
    if (drawing.has("pulses")) {
      pictures.add(
          Waveform.of(
              drawing,
              frame.isMissingNode()
                  ? "the first frame of the commonest length"
                  : String.format(
                      Locale.ROOT,
                      "frame %d of %d, %.3f ms into the recording",
                      frame.path("number").asLong(),
                      read.path("frames").asLong(),
                      frame.path("at").asDouble() / 1e6)));
    }
    PixelRow.of(drawing, frame.path("bits").asLong(read.path("bits_per_frame").asLong()))
        .ifPresent(pictures::add);
    return pictures;
  }

  @Override
  public List<Map.Entry<String, String>> links(SavedReport saved) {
    return saved.report().read().path("frames").asLong() > 1
        ? List.of(Map.entry("Other frames", FramePage.address(saved.id())))
        : List.of();
  }

  @Override
  public Optional<String> again(SavedReport saved) {
    return Optional.of("/bench/decode?report=" + saved.id());
  }
}
