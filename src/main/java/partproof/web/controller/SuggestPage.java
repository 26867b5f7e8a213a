package partproof.web.controller;

import java.util.List;
import java.util.stream.Collectors;
import partproof.controller.Suggestion;
import partproof.part.Part;
import partproof.web.http.Links;
import partproof.web.http.Page;

/** Settings for one firmware, and which of the others can serve the same parts. */
public record SuggestPage(
    List<Part> parts, String stripOrder, List<Suggestion> all, Suggestion chosen) implements Page {
  public String link(Suggestion other) {
    return parts.stream()
        .map(part -> "part=" + Links.encode(part.reference()))
        .collect(
            Collectors.joining(
                "&",
                "/suggest?",
                "&for=" + other.firmware() + "&strip-order=" + Links.encode(stripOrder)));
  }

  @Override
  public String template() {
    return "controller/suggest.jte";
  }
}
