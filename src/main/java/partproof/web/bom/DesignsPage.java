package partproof.web.bom;

import java.util.List;
import partproof.sourcing.bom.Design;
import partproof.web.http.Page;

/** All saved designs, and those whose last report used a sheet that has changed. */
public record DesignsPage(List<Design> designs, List<Design> changed) implements Page {
  @Override
  public String template() {
    return "bom/designs.jte";
  }
}
