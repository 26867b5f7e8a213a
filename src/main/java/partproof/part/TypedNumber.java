package partproof.part;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A positive number that a person typed into an option or a form, with or without its unit. */
public final class TypedNumber {
  private static final Pattern FORM =
      Pattern.compile("(\\d{1,9}(?:\\.\\d{1,6}|,\\d{1,2})?) *+(\\D*)");

  private TypedNumber() {}

  /** In {@code unit}, which a bare number is taken to be in. Empty if it is none, or 0. */
  public static Optional<Double> parse(String text, String unit) {
    Matcher m = FORM.matcher(text.strip().replaceFirst("^(\\d+)[Vv](\\d)$", "$1.$2V"));
    if (!m.matches()) {
      return Optional.empty();
    }
    Bounds typed = Bounds.typical(Double.parseDouble(m.group(1).replace(',', '.')));
    return Unit.parse(m.group(2).isEmpty() ? unit : m.group(2))
        .flatMap(given -> given.convert(typed, unit))
        .map(bounds -> bounds.figures().get(0).constant())
        .filter(number -> number > 0);
  }
}
