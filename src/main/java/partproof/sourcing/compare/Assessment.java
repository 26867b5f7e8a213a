package partproof.sourcing.compare;

import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/**
 * A rule's finding, and what it bears on.
 *
 * @param topic names it in a summary. Its entry's variant {@code first} starts a sentence.
 */
public record Assessment(Finding finding, Concern concern, Message topic) {
  /** What must change if the two parts differ. The first three decide whether it fits. */
  public enum Concern {
    /** Nothing can: it does another job. */
    FUNCTION,
    /** The design must ask less of it. */
    RATING,
    BOARD,
    /** Whatever the verdict, a fix is a change to make. Its entry has a variant {@code clause}. */
    FIRMWARE,
    PROCESS,
    /** Nothing, though it may need a look. */
    NONE
  }

  public Outcome outcome() {
    Verdict verdict = finding.verdict();
    if (verdict == Verdict.UNKNOWN) {
      return Outcome.CANNOT_TELL;
    }
    return switch (concern) {
      case FUNCTION -> verdict == Verdict.FAIL ? Outcome.NO_SUBSTITUTE : Outcome.DROP_IN;
      case RATING -> verdict == Verdict.FAIL ? Outcome.FALLS_SHORT : Outcome.DROP_IN;
      case BOARD -> verdict == Verdict.FAIL ? Outcome.NEW_BOARD : Outcome.DROP_IN;
      case FIRMWARE -> finding.fix().isEmpty() ? Outcome.DROP_IN : Outcome.FIRMWARE_CHANGE;
      case PROCESS -> verdict == Verdict.PASS ? Outcome.DROP_IN : Outcome.PROCESS_CHANGE;
      case NONE -> Outcome.DROP_IN;
    };
  }

  boolean leavesFitUnknown() {
    return concern.compareTo(Concern.BOARD) <= 0 && finding.verdict() == Verdict.UNKNOWN;
  }

  /** How far it moves the substitute down a ranking. */
  int penalty() {
    return switch (outcome()) {
      case NO_SUBSTITUTE -> 10_000;
      case NEW_BOARD -> 1000;
      case FALLS_SHORT -> 400;
      case CANNOT_TELL ->
          finding.rule().equals(PinoutRule.RULE) ? 300 : leavesFitUnknown() ? 40 : 12;
      case FIRMWARE_CHANGE -> finding.verdict() == Verdict.PASS ? 4 : 10;
      case PROCESS_CHANGE -> 6;
      case DROP_IN -> finding.verdict() == Verdict.WARN ? 3 : 0;
    };
  }
}
