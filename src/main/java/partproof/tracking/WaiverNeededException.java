package partproof.tracking;

import partproof.input.BadInputException;

/** The reel fails or is unknown, so building from it needs a name and a reason. */
public final class WaiverNeededException extends BadInputException {
  private static final long serialVersionUID = 1;

  WaiverNeededException(String reel, String obstacles) {
    super("using reel " + reel + " needs a waiver with a name and a reason. " + obstacles);
  }
}
