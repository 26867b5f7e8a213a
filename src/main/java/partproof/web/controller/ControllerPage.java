package partproof.web.controller;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.web.http.HeldFiles;
import partproof.web.http.Page;

/**
 * The check form, with what was entered so far.
 *
 * @param numbers the parts to choose from
 * @param error empty the first time
 */
public record ControllerPage(
    List<String> numbers,
    String part,
    Map<String, String> options,
    HeldFiles.@Nullable Held held,
    String error)
    implements Page {
  public String option(String name) {
    return options.getOrDefault(name, "");
  }

  public boolean hasAny(String... names) {
    return Stream.of(names).anyMatch(name -> !option(name).isEmpty());
  }

  @Override
  public String template() {
    return "controller/form.jte";
  }
}
