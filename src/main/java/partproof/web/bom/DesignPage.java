package partproof.web.bom;

import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.render.draw.Picture;
import partproof.report.SavedReport;
import partproof.sourcing.bom.BomCheck;
import partproof.sourcing.bom.Design;
import partproof.view.sourcing.BomReport;
import partproof.web.http.Page;

/**
 * One design, with its BOM held against the revisions that it keeps, and its newest reports.
 *
 * @param check null if it has no BOM, or one that a person must first explain
 * @param changes to the sheets that its last report used
 */
public record DesignPage(
    Design design, @Nullable BomCheck check, List<SavedReport> reports, List<String> changes)
    implements Page {
  public List<Picture> pictures() {
    return check == null ? List.of() : BomReport.charts(check.parts());
  }

  @Override
  public String template() {
    return "bom/design.jte";
  }
}
