package partproof.web.controller;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import partproof.part.Part;
import partproof.pixel.controller.advice.Suggestion;
import partproof.view.Links;
import partproof.web.http.Page;

/** Settings for one firmware, and which of the others can serve the same parts. */
public record SuggestPage(
    List<Part> parts,
    List<String> numbers,
    Map<String, String> options,
    List<Suggestion> all,
    Suggestion chosen)
    implements Page {
  public String option(String name) {
    return options.getOrDefault(name, "");
  }

  /** Only Arduino libraries tell ESP32s apart by their IDF. */
  static String forAnyFirmware(String chip) {
    return chip.replaceFirst("(?i)idf\\d$", "");
  }

  public String link(Suggestion other) {
    return parts.stream()
        .map(part -> "part=" + Links.encode(part.reference()))
        .collect(
            Collectors.joining(
                "&",
                "/suggest?",
                "&for="
                    + other.firmware()
                    + "&chip="
                    + Links.encode(forAnyFirmware(option("chip")))
                    + "&strip-order="
                    + Links.encode(option("strip-order"))
                    + "&pixels="
                    + Links.encode(option("pixels"))));
  }

  @Override
  public String template() {
    return "controller/suggest.jte";
  }
}
