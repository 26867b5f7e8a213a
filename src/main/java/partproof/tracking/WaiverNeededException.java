package partproof.tracking;

import partproof.text.Text;
import partproof.input.BadInputException;

/** The reel fails or is unknown, so building from it needs a name and a reason. */
public final class WaiverNeededException extends BadInputException {
  private static final long serialVersionUID = 1;

  WaiverNeededException(String reel, String obstacles) {
    super(Text.of("«using reel {0} needs a waiver with a name and a reason. {1}»", reel, obstacles));
  }
}
