package partproof.sourcing.bom;

import partproof.part.Part;
import partproof.report.Finding;
import partproof.sourcing.compare.Outcome;
import partproof.sourcing.compare.Substitution;

/** An approval that stands, with the sheet of the part that it lets in. */
public record Substitute(Approval approval, Part part) {

  /**
   * The verdict is the comparison's, with the revision on the BOM: no signature makes a part fit.
   */
  Finding against(Part original) {
    Substitution substitution = Substitution.of(original, part);
    Outcome outcome = substitution.outcome();
    Approval.Compared then = approval.comparison();
    Finding finding =
        Finding.of(
            "bom.substitute",
            approval.original(),
            outcome.tone(),
            "%s in place of %s: %s It counts in the floor life and the window.%s Approved by %s: %s"
                .formatted(
                    approval.substitute(),
                    original.reference(),
                    substitution.summary(),
                    then == null || then.original().equals(original.reference())
                        ? ""
                        : " The approval compared it with " + then.original() + ".",
                    approval.given().name(),
                    approval.given().reason()));
    return switch (outcome) {
      case DROP_IN -> finding;
      case NEW_BOARD ->
          finding
              .breaks()
              .withFix("It does not fit this board. Withdraw approval " + approval.id() + ".");
      case CANNOT_TELL ->
          finding.withFix("Compare the two parts, and add the values that their sheets lack.");
      case PROCESS_CHANGE, FIRMWARE_CHANGE ->
          finding.withFix("Make that change for the boards that get the substitute.");
    };
  }
}
