package partproof.web.review;

import partproof.part.Part;
import partproof.web.http.Page;

/** The letter to the vendor, ready to copy. */
public record QuestionsPage(Part part) implements Page {
  @Override
  public String template() {
    return "review/questions.jte";
  }
}
