package partproof.web.capture;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import partproof.web.http.HeldFiles;
import partproof.web.http.Page;

/** The form, with what was entered so far. {@code error} is empty the first time. */
public record CapturePage(
    List<String> numbers,
    Map<String, String> options,
    HeldFiles.@Nullable Held capture,
    String error)
    implements Page {
  public String option(String name) {
    return options.getOrDefault(name, "");
  }

  @Override
  public String template() {
    return "capture/form.jte";
  }
}
