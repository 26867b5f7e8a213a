package partproof.sourcing.bom;

import java.util.List;
import partproof.part.Source;
import partproof.part.Stamp;

/**
 * A named board.
 *
 * @param bom the newest BOM that was saved under the name
 * @param stamp who saved that BOM, and when
 * @param approvals oldest first, withdrawn ones too
 * @param reportIds the reports that were filed for it, newest first
 */
public record Design(
    long id,
    String name,
    Source bom,
    Stamp stamp,
    List<Approval> approvals,
    List<Long> reportIds) {}
