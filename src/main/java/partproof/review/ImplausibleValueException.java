package partproof.review;

import partproof.input.BadInputException;
import partproof.part.Keys;
import partproof.part.Reading;

/** The figure is probably a slip. It is stored only if the person says that they are sure. */
public final class ImplausibleValueException extends BadInputException {
  private static final long serialVersionUID = 1;

  ImplausibleValueException(String key, Reading reading) {
    super(
        "%s of %s is far from what such parts have; confirm it once more if you are sure"
            .formatted(Keys.info(key).name(), reading.describe(Keys.info(key).unit())));
  }
}
