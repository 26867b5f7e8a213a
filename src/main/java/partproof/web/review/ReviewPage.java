package partproof.web.review;

import partproof.datasheet.view.SheetView;
import partproof.part.Part;
import partproof.view.Links;
import partproof.web.http.Page;

/** The sheet beside its values. {@code original} is whether the sheet is stored. */
public record ReviewPage(ValuesPane values, boolean original, SheetView sheet) implements Page {
  public Part part() {
    return values.review().part();
  }

  /** The checksum keeps a browser from showing another document's cached page. */
  public String picture(int page) {
    return "/pages/"
        + Links.encode(part().reference())
        + "?page="
        + page
        + "&of="
        + Links.encode(part().source().sha256());
  }

  @Override
  public String template() {
    return "review/review.jte";
  }
}
