package partproof.sourcing.bom;

import java.util.List;
import java.util.Objects;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.sourcing.compare.Outcome;
import partproof.sourcing.compare.Substitution;
import partproof.text.Message;

/** An approval that stands, with the sheet of the part that it lets in. */
public record Substitute(Approval approval, Part part) {

  /**
   * The verdict is the comparison's, with the revision on the BOM: no signature makes a part fit.
   */
  Finding finding(Substitution substitution) {
    String original = substitution.original().reference();
    Outcome outcome = substitution.outcome();
    Approval.Compared then = approval.comparison();
    Message message =
        Message.sentences(
            List.of(
                Message.of(
                    "sourcing.bom:substitute.in_place_of",
                    approval.substitute(),
                    original,
                    substitution.summary()),
                Message.of("sourcing.bom:substitute.counts"),
                then == null || then.original().equals(original)
                    ? Message.NONE
                    : Message.of("sourcing.bom:substitute.compared_with", then.original()),
                Message.of(
                    "sourcing.bom:substitute.approved_by",
                    approval.given().name(),
                    approval.given().reason())));
    Finding finding = Finding.of("bom.substitute", approval.original(), outcome.tone(), message);
    return switch (outcome) {
      case DROP_IN -> finding;
      case FALLS_SHORT ->
          finding.withFix(
              Message.of("sourcing.bom:substitute.check_design_against_what", approval.id()));
      case NEW_BOARD, NO_SUBSTITUTE ->
          finding
              .breaks()
              .withFix(Message.of("sourcing.bom:substitute.does_not_fit_board", approval.id()));
      case CANNOT_TELL -> {
        Missing first =
            substitution.findings().stream()
                .map(Finding::missing)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        yield finding
            .withFix(Message.of("sourcing.bom:substitute.compare_two_parts_add"))
            .lacking(first.kind(), first.name());
      }
      case PROCESS_CHANGE, FIRMWARE_CHANGE ->
          finding.withFix(Message.of("sourcing.bom:substitute.make_change_boards_get"));
    };
  }
}
