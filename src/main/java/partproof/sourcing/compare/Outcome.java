package partproof.sourcing.compare;

import java.util.Locale;
import partproof.report.Verdict;

/** What it takes to fit a substitute, from least to most. */
public enum Outcome {
  DROP_IN("Drop-in", Verdict.PASS),
  CANNOT_TELL("Cannot tell", Verdict.UNKNOWN),
  PROCESS_CHANGE("Needs a process change", Verdict.WARN),
  FIRMWARE_CHANGE("Needs a firmware change", Verdict.WARN),
  NEW_BOARD("Needs a new board", Verdict.FAIL);

  private final String title;
  private final Verdict tone;

  Outcome(String title, Verdict tone) {
    this.title = title;
    this.tone = tone;
  }

  public String title() {
    return title;
  }

  /** The verdict whose sign and colour it is shown with. */
  public Verdict tone() {
    return tone;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
