package partproof.web.reflow;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.report.Report;
import partproof.web.draw.Picture;
import partproof.web.http.Page;

/**
 * The board's window, under the form that asks for it.
 *
 * @param report null until something is named
 */
public record WindowPage(ReflowForm form, @Nullable Report report) implements Page {
  public List<Picture> pictures() {
    return Stream.ofNullable(report)
        .flatMap(shown -> WindowPicture.of(shown.read()).stream())
        .toList();
  }

  @Override
  public String template() {
    return "reflow/window.jte";
  }
}
