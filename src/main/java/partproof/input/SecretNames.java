package partproof.input;

import java.util.Locale;
import java.util.regex.Pattern;

/** The names under which firmware keeps its passwords and keys. */
final class SecretNames {
  private static final int LONGEST = 100;

  /** A short word counts only at the end: KEY_PIN is a pin, and pass_count a number. */
  private static final Pattern VALUE =
      Pattern.compile(
          "passw|passphrase|passcode|passkey|secret|psk|api_?key|private_?key|credential"
              + "|(?:pass|pwd|pswd|pw|key|token|auth|authorization|pin_?code)"
              + "(?:[_-]?(?:\\d++|str|string|hex|hash|value|default|ap|sta|wifi))?$");

  /** Functions that take a password by its position, as {@code WiFi.begin(ssid, word)} does. */
  private static final Pattern CALL =
      Pattern.compile(
          "(?i)begin|config|(?:auto|wifi_?)?connect(?:_?ap|_?wifi)?|(?:soft|add|begin|start_)ap"
              + "|startConfigPortal|login|authenticate|username_pw_set|\\w*mqtt_?(?:client)?");

  private static final Pattern FILE =
      Pattern.compile(
          "(?i)(?:(?:arduino|wifi|wled|my)[_-]?|\\.)?(?:secrets?|wsec|credentials|passwords)"
              + "(?: ?\\(\\d+\\))?(?:\\.\\w+){0,3}|.*\\.env");

  private SecretNames() {}

  static boolean isValue(String name) {
    return isName(name) && VALUE.matcher(name.toLowerCase(Locale.ROOT)).find();
  }

  static boolean isCall(String name) {
    return isName(name) && CALL.matcher(name).matches();
  }

  /** Spares the patterns a header's long tables of numbers. */
  private static boolean isName(String word) {
    return word.length() > 1 && word.length() <= LONGEST && !Character.isDigit(word.charAt(0));
  }

  /** Whether every value in a file of this name is a secret. */
  static boolean isFile(String name) {
    return FILE.matcher(name.substring(name.lastIndexOf('/') + 1)).matches();
  }
}
