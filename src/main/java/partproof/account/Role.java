package partproof.account;

import java.util.Locale;
import java.util.stream.Stream;
import partproof.input.BadInputException;
import partproof.text.Text;

/** A user's job. What each may do is in the web layer's {@code Access}. */
public enum Role {
  VIEWER,
  PROCUREMENT,
  QA,
  ENGINEER,
  ADMIN;

  public static Role named(String text) {
    return Stream.of(values())
        .filter(role -> role.name().equalsIgnoreCase(text.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(Text.of("account:role.role_must_viewer_procurement", text)));
  }

  /** As it is stored, and as JSON has it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return this == QA ? name() : key();
  }
}
