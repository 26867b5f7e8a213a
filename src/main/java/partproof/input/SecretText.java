package partproof.input;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the secrets in source code, JSON or settings, and leaves the text valid without them. */
final class SecretText {
  private static final String MARK = "REMOVED";

  private static final String STRING =
      "\"\"\"[\\s\\S]*?\"\"\"|'''[\\s\\S]*?'''"
          + "|\"(?:[^\"\\\\\\r\\n]++|\\\\.)*+\"|(?<![a-z]{3})'(?:[^'\\\\\\r\\n]++|\\\\.)*+'";
  private static final Pattern TOKEN = Pattern.compile(STRING + "|\\w++|\\\\\\r?[\\s\\S]|\\S|\\n");

  private static final Pattern CODE_FILE =
      Pattern.compile("(?i).*\\.(?:ino|pde|[ch](?:pp)?|cc|py|js|json|overlay|dtsi?|keymap)");
  private static final Pattern SETTINGS_FILE =
      Pattern.compile("(?i).*(?:\\.(?:ya?ml|cfg|conf|ini|toml|env|mk)|sdkconfig.*)");
  private static final Pattern CODE =
      Pattern.compile("(?m)\\A\\W{0,9}\\{|^(?:#include|#define|import |from \\w+ import|void )");

  /** Forms that give a secret away in any language. A group is the secret. */
  private static final Pattern ANYWHERE =
      Pattern.compile("://[^\\s/:@\"']*+:([^\\s/@\"']++)@|\\b(?:Bearer|Basic) ([\\w.+/=~-]{12,}+)");

  /** A URL's parameter, a compiler's definition or a command's option. */
  private static final Pattern ARGUMENT =
      Pattern.compile(
          "(?:[?&]|-D ?|--)(\\w[\\w-]{0,99}+)="
              + "(?:[\\\\'\"]{1,4}+([^\\\\'\"\\r\\n]++)(?=[\\\\'\"])|(?!\\$\\{)([^\\s&\\\\'\"]++))");

  private static final Pattern PRIVATE_KEY =
      Pattern.compile("-----BEGIN [A-Z ]{0,30}PRIVATE KEY-----((?:[^-]++|-(?!--))*+)");
  private static final Pattern BASE64 = Pattern.compile("(?<!\\\\)[A-Za-z0-9+/=]{4,}+");

  /** What follows a name in code that gives it a value. */
  private static final Pattern GIVES =
      Pattern.compile("\\(|[ \\t]*+(?:\\[|]?\\s*+=(?!=)|:|\\{|PROGMEM|,\\s*+[\"'])");

  private static final Pattern GIVES_STRING =
      Pattern.compile("(?:\\[\\w*+])?[ \\t]*+(?:PROGMEM *+)?(?:=\\s*+)?(?:F?\\()?b?[\"']");
  private static final Pattern GOES_ON = Pattern.compile("\\s*+[\"'{]");
  private static final Pattern COLON = Pattern.compile("\\s*+:");
  private static final Pattern IS_PART = Pattern.compile("\\s*+[\\[.(=]");
  private static final Pattern NOTED = Pattern.compile("[ \\t]*+[:=][ \\t]*+([^\\s\"'*]++)");

  /** After a setting's name: the sign, and any YAML anchor or tag of a type. */
  private static final Pattern SETS =
      Pattern.compile("[ \\t]*+[:=][ \\t]*+(?:(?:&|!!)[\\w-]++[ \\t]++){0,2}");

  private static final Pattern QUOTED =
      Pattern.compile(
          "\"((?:[^\"\\\\]++|\\\\[\\s\\S])*+)\"|'((?:[^']++|'')*+)'|\\[([^]\\r\\n]*+)]");
  private static final Pattern REFERENCE = Pattern.compile("(?:\\$\\{? *+|\\*)(\\w++)");
  private static final Pattern NO_SECRET =
      Pattern.compile(
          "(?:!(?:secret|include|lambda|env_var)\\b.*|\\$\\{[\\w. ]++}|[yn]|true|false|\\{.*:.*)\\s*");
  private static final Pattern BLOCK = Pattern.compile("(?:[|>][-+\\d]{0,2})?\\s*(?:(?<=\\s)#.*)?");
  private static final Pattern NEXT_LINE = Pattern.compile("\\r?\\n( *+)([^\\r\\n]*+)");
  private static final Pattern TO_LINE_END = Pattern.compile("[^\\r\\n]*+");
  private static final Pattern IN_BRACES = Pattern.compile("(?:\\$\\{\\w++}|[^,}\\r\\n])*+");

  private final String text;
  private final boolean allSecret;
  private final BitSet secret = new BitSet();
  private final BitSet digits = new BitSet();

  /** Names that say nothing themselves, but are given as a password somewhere. */
  private final Set<String> referred = new HashSet<>();

  private SecretText(String text, boolean allSecret) {
    this.text = text;
    this.allSecret = allSecret;
  }

  static String cleared(String fileName, String text) {
    boolean code =
        CODE_FILE.matcher(fileName).matches()
            || (!SETTINGS_FILE.matcher(fileName).matches() && CODE.matcher(text).find());
    SecretText found = new SecretText(text, SecretNames.isFile(fileName));
    found.markForms();
    found.markNamed(code);
    if (!found.referred.isEmpty()) {
      found.markNamed(code);
    }
    return found.unmarked();
  }

  private void markForms() {
    for (Matcher form = ANYWHERE.matcher(text); form.find(); ) {
      markGroup(form, 1);
    }
    for (Matcher argument = ARGUMENT.matcher(text); argument.find(); ) {
      if (SecretNames.isValue(argument.group(1))) {
        markGroup(argument, 2);
      }
    }
    for (Matcher key = PRIVATE_KEY.matcher(text); key.find(); ) {
      BASE64
          .matcher(text)
          .region(key.start(1), key.end(1))
          .results()
          .forEach(run -> secret.set(run.start(), run.end()));
    }
  }

  private void markNamed(boolean code) {
    Matcher token = TOKEN.matcher(text);
    String before = "";
    int lineStart = 0;
    boolean comment = false;
    for (int at = 0; token.find(at); before = token.group()) {
      at = token.end();
      String name =
          isString(token.group()) ? text.substring(token.start() + 1, at - 1) : token.group();
      boolean named = SecretNames.isValue(name) || (allSecret && name.matches("\\w[\\w -]*"));
      if (name.equals("\n")) {
        lineStart = at;
        comment = false;
      } else if (text.startsWith("//", token.start()) || text.startsWith("# ", token.start())) {
        comment = true;
      } else if (!code) {
        if (before.equals("&") && text.startsWith(" ", at) && (named || referred.contains(name))) {
          at = markSetting(at + 1, token.start() - lineStart, false);
        } else if ((named || referred.contains(name)) && !isArgument(token.start())) {
          Matcher sets = from(SETS, at);
          if (sets.lookingAt()) {
            boolean inBraces = before.equals("{") || before.equals(",");
            at = markSetting(sets.end(), token.start() - lineStart, inBraces);
          }
        }
      } else if (named || (referred.contains(name) && from(GIVES_STRING, at).lookingAt())) {
        Matcher noted = from(NOTED, at);
        if (comment && named && noted.lookingAt()) {
          markGroup(noted, 1);
        }
        if (before.equals("define") || from(GIVES, at).lookingAt()) {
          at = markExpression(at, SecretNames.isValue(name));
        }
      } else if (SecretNames.isCall(name) && text.startsWith("(", at)) {
        at = markExpression(at, false);
      }
    }
  }

  /** Then {@link #ARGUMENT} has found its value, which ends before the line does. */
  private boolean isArgument(int name) {
    return Stream.of("-D ", "--", "?", "&")
            .anyMatch(mark -> text.startsWith(mark, name - mark.length()))
        || text.startsWith("-D", name - 1);
  }

  /** Marks the strings up to the end of the statement or argument, and returns that end. */
  private int markExpression(int start, boolean numbersToo) {
    Matcher token = TOKEN.matcher(text);
    int depth = 0;
    String before = "";
    for (int at = start; token.find(at); at = token.end(), before = token.group()) {
      String word = token.group();
      if (isString(word)) {
        if (!from(COLON, token.end()).lookingAt()) {
          markString(token.start(), token.end());
        } else if (depth == 0) {
          return token.start();
        }
      } else if ("([{".contains(word)) {
        depth++;
      } else if (")]}".contains(word)) {
        // A square bracket may close before the value: config["password"] = "x".
        if (!word.equals("]") ? --depth <= 0 : (depth == 0 ? at != start : --depth < 0)) {
          return token.end();
        }
      } else if (word.equals(";")
          || (word.equals(",") && depth == 0 && at != start)
          || (word.equals("\n") && before.equals("\n"))
          || (word.equals("\n")
              && depth == 0
              && !before.equals("=")
              && !from(GOES_ON, at).lookingAt())) {
        return token.start();
      } else if (numbersToo
          && word.matches(depth > 0 ? "0[xX]\\p{XDigit}+|\\d+" : "0[xX]\\p{XDigit}{6,}|\\d{6,}")
          && !before.equals("[")) {
        digits.set(token.start() + (word.matches("0[xX].*") ? 2 : 0), token.end());
      } else if (word.matches("[A-Za-z_]\\w*") && !from(IS_PART, token.end()).lookingAt()) {
        referred.add(word);
      }
    }
    return text.length();
  }

  private void markString(int start, int end) {
    int quotes = end - start >= 6 && text.charAt(start) == text.charAt(start + 1) ? 3 : 1;
    int raw = text.startsWith("R\"(", start - 1) && text.startsWith(")", end - 2) ? 1 : 0;
    // One letter is a character, such as a key of a keypad.
    if (end - start > 3) {
      secret.set(start + quotes + raw, end - quotes - raw);
    }
  }

  /** Marks the value in YAML, an INI file or sdkconfig, and returns its end. */
  private int markSetting(int start, int column, boolean inBraces) {
    Matcher value = from(QUOTED, start);
    boolean quoted = value.lookingAt();
    if (!quoted) {
      value = from(inBraces ? IN_BRACES : TO_LINE_END, start);
      value.lookingAt();
    }
    String content = quoted ? text.substring(start + 1, value.end() - 1) : value.group();
    REFERENCE.matcher(content).results().forEach(name -> referred.add(name.group(1)));
    if (!quoted && BLOCK.matcher(content).matches()) {
      return markBlock(value.end(), column, content.matches("[|>].*"));
    }
    if (NO_SECRET.matcher(content).matches()) {
      return content.startsWith("{") ? start : value.end();
    }
    int margin = quoted ? 1 : 0;
    secret.set(start + margin, value.end() - margin);
    return value.end();
  }

  /** Marks the lines under a name, unless they are settings of their own. */
  private int markBlock(int start, int column, boolean literal) {
    int at = start;
    for (Matcher line = from(NEXT_LINE, at); line.lookingAt(); line = from(NEXT_LINE, at)) {
      String content = line.group(2);
      if (!content.isEmpty()
          && (line.group(1).length() <= column
              || (!literal && content.matches("[-#!].*|.*:(?: .*)?")))) {
        break;
      }
      secret.set(line.start(2), line.end(2));
      at = line.end();
    }
    return at;
  }

  private void markGroup(Matcher found, int first) {
    for (int group = first; group <= found.groupCount(); group++) {
      if (found.start(group) >= 0) {
        secret.set(found.start(group), found.end(group));
      }
    }
  }

  /** One mark for each line's stretch of secret, so that its length is not told either. */
  private String unmarked() {
    StringBuilder cleared = new StringBuilder(text.length());
    boolean marked = false;
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (!secret.get(i) || letter == '\r' || letter == '\n' || (letter == ' ' && !marked)) {
        cleared.append(digits.get(i) ? '0' : letter);
        marked = false;
      } else if (!marked) {
        cleared.append(MARK);
        marked = true;
      }
    }
    return cleared.toString();
  }

  private Matcher from(Pattern pattern, int at) {
    return pattern.matcher(text).region(at, text.length()).useTransparentBounds(true);
  }

  private static boolean isString(String token) {
    return token.length() > 1 && (token.charAt(0) == '"' || token.charAt(0) == '\'');
  }
}
