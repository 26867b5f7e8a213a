package partproof.search;

import java.util.Locale;
import java.util.regex.Pattern;
import partproof.datasheet.extract.FoldedText;

/** The one spelling that texts are matched in. */
public final class Spelling {
  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");

  private Spelling() {}

  /** Letter case, character width, dashes and traditional or simplified Chinese do not count. */
  public static String fold(String text) {
    return FoldedText.of(INVISIBLE.matcher(text).replaceAll("")).strip().toUpperCase(Locale.ROOT);
  }
}
