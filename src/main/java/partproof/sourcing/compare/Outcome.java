package partproof.sourcing.compare;

import java.util.Locale;
import partproof.report.Verdict;
import partproof.text.Message;

/** What it takes to fit a substitute, from least to most. */
public enum Outcome {
  DROP_IN(Verdict.PASS),
  CANNOT_TELL(Verdict.UNKNOWN),
  PROCESS_CHANGE(Verdict.WARN),
  FIRMWARE_CHANGE(Verdict.WARN),
  /** It may fit, but is rated for less, or asks more of its inputs. */
  FALLS_SHORT(Verdict.FAIL),
  NEW_BOARD(Verdict.FAIL),
  NO_SUBSTITUTE(Verdict.FAIL);

  private final Verdict tone;

  Outcome(Verdict tone) {
    this.tone = tone;
  }

  public Message title() {
    return Message.of("sourcing.compare:outcome." + name().toLowerCase(Locale.ROOT));
  }

  /** The verdict whose sign and colour it is shown with. */
  public Verdict tone() {
    return tone;
  }
}
