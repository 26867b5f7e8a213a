package partproof.account;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.bcrypt.BCrypt;
import partproof.input.BadInputException;
import partproof.text.Text;

/** Hashes passwords with bcrypt. */
public final class Passwords {
  public static final int MIN_LENGTH = 10;

  /** bcrypt reads no further. */
  private static final int MAX_BYTES = 72;

  private static final int COST = 11;

  private Passwords() {}

  public static String hash(String password) {
    if (password.codePointCount(0, password.length()) < MIN_LENGTH || password.isBlank()) {
      throw new BadInputException(
          Text.of("account:passwords.password_needs_least_characters", MIN_LENGTH));
    }
    if (bytes(password).length > MAX_BYTES) {
      throw new BadInputException(Text.of("account:passwords.password_may_most_bytes", MAX_BYTES));
    }
    return BCrypt.hashpw(bytes(password), BCrypt.gensalt(COST));
  }

  /** Takes as long without a hash, so that the time does not tell which names exist. */
  public static boolean matches(String password, @Nullable String hash) {
    byte[] typed = bytes(password);
    return typed.length <= MAX_BYTES
        && BCrypt.checkpw(typed, hash == null ? BCrypt.gensalt(COST) : hash)
        && hash != null;
  }

  /** Systems differ in how they encode an accent. */
  private static byte[] bytes(String password) {
    return Normalizer.normalize(password, Normalizer.Form.NFKC).getBytes(StandardCharsets.UTF_8);
  }
}
