package partproof.tracking;

import partproof.input.BadInputException;
import partproof.text.Text;

/** The reel fails or is unknown, so building from it needs a name and a reason. */
public final class WaiverNeededException extends BadInputException {
  private static final long serialVersionUID = 1;

  WaiverNeededException(String reel, String obstacles) {
    super(Text.of("tracking:waiver_needed_exception.using_reel_needs_waiver", reel, obstacles));
  }
}
