package partproof.tracking;

import partproof.input.UnknownRecordException;
import partproof.text.Text;

/** No reel has that name or number. */
public final class UnknownReelException extends UnknownRecordException {
  private static final long serialVersionUID = 1;

  public UnknownReelException(String reel) {
    super(Text.of("tracking:unknown_reel_exception.there_no_reel_receive", reel));
  }
}
