package partproof.web.capture;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import partproof.render.draw.Picture;
import partproof.view.Links;
import partproof.view.capture.CaptureReport;
import partproof.web.http.Page;

/** One frame of a filed capture. {@code error} says why it is not the one that was asked for. */
public record FramePage(long report, JsonNode read, String error) implements Page {

  public String address() {
    return Links.frames(report);
  }

  public long number() {
    return read.at("/frame/number").asLong();
  }

  public long frames() {
    return read.path("frames").asLong();
  }

  public List<Picture> pictures() {
    return CaptureReport.framePictures(read);
  }

  @Override
  public String template() {
    return "capture/frame.jte";
  }
}
