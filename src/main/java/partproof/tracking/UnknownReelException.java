package partproof.tracking;

import partproof.text.Text;
import partproof.input.UnknownRecordException;

/** No reel has that name or number. */
public final class UnknownReelException extends UnknownRecordException {
  private static final long serialVersionUID = 1;

  public UnknownReelException(String reel) {
    super(Text.of("«there is no reel '{0}'; receive it first»", reel));
  }
}
