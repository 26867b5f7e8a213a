package partproof.account;

import java.text.Normalizer;
import java.time.Instant;
import java.util.Locale;

/** Someone who can log in, unless disabled. */
public record User(String name, Role role, boolean disabled, Instant created) {
  /** One spelling for each name, whatever the letter case or the keyboard. */
  public static String folded(String name) {
    return Normalizer.normalize(name.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }

  public static boolean isName(String folded) {
    return folded.matches("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}._@-]{0,63}");
  }
}
