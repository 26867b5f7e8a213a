package partproof.web.bom;

import java.util.List;
import partproof.sourcing.bom.Design;
import partproof.web.http.Page;

/** All saved designs. */
public record DesignsPage(List<Design> designs) implements Page {
  @Override
  public String template() {
    return "bom/designs.jte";
  }
}
