package partproof.web.bom;

import java.util.List;
import partproof.report.SavedReport;
import partproof.sourcing.bom.BomCheck;
import partproof.sourcing.bom.Design;
import partproof.web.draw.Picture;
import partproof.web.http.Page;

/** One design, with its BOM held against today's catalogue, and its newest reports. */
public record DesignPage(Design design, BomCheck check, List<SavedReport> reports) implements Page {
  public List<Picture> pictures() {
    return BomReport.charts(check.parts());
  }

  @Override
  public String template() {
    return "bom/design.jte";
  }
}
