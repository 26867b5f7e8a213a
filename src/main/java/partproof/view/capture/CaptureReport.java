package partproof.view.capture;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.app.check.CaptureChecks;
import partproof.json.Json;
import partproof.pixel.bench.capture.CaptureRead;
import partproof.render.ReportKind;
import partproof.render.draw.Picture;
import partproof.report.SavedReport;
import partproof.text.Text;
import partproof.view.Links;

/** Draws a capture's waveform, its pixels, and its pulses against the windows. */
public final class CaptureReport implements ReportKind {
  @Override
  public String id() {
    return CaptureChecks.KIND;
  }

  @Override
  public String title() {
    return Text.of("view.capture:capture_report.decoded_capture");
  }

  @Override
  public List<Picture> pictures(SavedReport saved) {
    CaptureRead read = Json.bind(saved.report().read(), CaptureRead.class);
    List<Picture> pictures = new ArrayList<>(framePictures(saved.report().read()));
    if (read.drawing() != null && !read.drawing().histograms().isEmpty()) {
      pictures.add(PulseHistograms.of(read.drawing().histograms(), read.samplePeriod()));
    }
    return pictures;
  }

  public static List<Picture> framePictures(JsonNode json) {
    CaptureRead read = Json.bind(json, CaptureRead.class);
    CaptureRead.Drawing drawing = read.drawing();
    if (drawing == null || drawing.pulses() == null) {
      return List.of();
    }
    CaptureRead.ShownFrame frame = read.frame();
    String caption =
        frame == null
            ? Text.of("view.capture:capture_report.start_first_frame_commonest")
            : Text.of(
                "view.capture:capture_report.start_frame_ms_into",
                frame.number(),
                read.frames(),
                String.format(Locale.ROOT, "%.3f", frame.at() / 1e6));
    String bytes = Objects.requireNonNullElse(drawing.bytes(), "");
    return Stream.concat(
            Stream.of(Waveform.of(drawing.pulses(), bytes, drawing.threshold(), caption)),
            PixelRow.of(
                bytes,
                Objects.requireNonNullElse(drawing.order(), ""),
                frame == null ? Objects.requireNonNull(read.bitsPerFrame()) : frame.bits())
                .stream())
        .toList();
  }

  @Override
  public List<Map.Entry<String, String>> links(SavedReport saved) {
    return Json.bind(saved.report().read(), CaptureRead.class).frames() > 1
        ? List.of(
            Map.entry(
                Text.of("view.capture:capture_report.other_frames"), Links.frames(saved.id())))
        : List.of();
  }

  @Override
  public Optional<String> again(SavedReport saved) {
    return Optional.of("/bench/decode?report=" + saved.id());
  }
}
