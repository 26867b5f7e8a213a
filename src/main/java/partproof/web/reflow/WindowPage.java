package partproof.web.reflow;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.render.draw.Picture;
import partproof.report.Report;
import partproof.view.Links;
import partproof.view.reflow.WindowPicture;
import partproof.web.check.DeclaredFields;
import partproof.web.check.Filled;
import partproof.web.http.Page;

/**
 * The board's window, under the form that asks for it.
 *
 * @param report null until something is named
 */
public record WindowPage(Filled form, DeclaredFields.Layout layout, @Nullable Report report)
    implements Page {
  public List<Picture> pictures() {
    return Stream.ofNullable(report).flatMap(shown -> WindowPicture.of(shown).stream()).toList();
  }

  /** The address of this window as a PDF, whatever has been typed into the form since. */
  public String pdf() {
    StringJoiner address = new StringJoiner("&", "/reflow/window?format=pdf&", "");
    form.fields().forEach((name, value) -> address.add(name + "=" + Links.encode(value)));
    layout.files().stream()
        .flatMap(file -> Stream.ofNullable(file.held()))
        .forEach(bom -> address.add("held-bom=" + Links.encode(bom.token())));
    return address.toString();
  }

  @Override
  public String template() {
    return "reflow/window.jte";
  }
}
