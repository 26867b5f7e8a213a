package partproof.web.controller;

import java.util.List;
import partproof.web.http.Page;

/** Asks which part the settings are for. */
public record SuggestFormPage(List<String> numbers) implements Page {
  @Override
  public String template() {
    return "controller/suggestForm.jte";
  }
}
