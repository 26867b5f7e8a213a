package partproof.account;

import java.util.Locale;
import java.util.stream.Stream;
import partproof.input.BadInputException;
import partproof.text.Text;

/** What an audit entry is about. */
public enum AuditKind {
  LOGIN,
  LOGIN_FAILED,
  LOGOUT,
  ACCOUNT,
  WRITE,
  BACKUP,
  DENIED;

  public static AuditKind named(String text) {
    return Stream.of(values())
        .filter(kind -> kind.name().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    Text.of(
                        "account:audit_kind.kind_must_one_not",
                        Stream.of(values()).map(AuditKind::key).toList(),
                        text)));
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return key().replace('_', ' ');
  }
}
