package partproof.review;

import partproof.input.BadInputException;
import partproof.part.Keys;
import partproof.part.Reading;
import partproof.text.Text;

/** The figure is probably a slip. It is stored only if the person says that they are sure. */
public final class ImplausibleValueException extends BadInputException {
  private static final long serialVersionUID = 1;

  ImplausibleValueException(String key, Reading reading) {
    super(
        Text.of(
            "review:implausible_value_exception.far_from_what_such",
            Keys.info(key).name(),
            reading.describe(Keys.info(key).unit())));
  }
}
