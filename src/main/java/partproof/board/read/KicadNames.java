package partproof.board.read;

import java.util.Comparator;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How KiCad spells names in boards, schematics and netlists. */
final class KicadNames {
  private static final Pattern ESCAPE = Pattern.compile("(?<![~^_$])\\{([a-z]+)}|\\{(slash)}");
  private static final Map<String, String> ESCAPED =
      Map.ofEntries(
          Map.entry("slash", "/"),
          Map.entry("backslash", "\\"),
          Map.entry("colon", ":"),
          Map.entry("comma", ","),
          Map.entry("space", " "),
          Map.entry("dblquote", "\""),
          Map.entry("quote", "'"),
          Map.entry("lt", "<"),
          Map.entry("gt", ">"),
          Map.entry("bar", "|"),
          Map.entry("dollar", "$"),
          Map.entry("brace", "{"));

  /** Pad 2 comes before pad 10. */
  static final Comparator<String> PAD_ORDER =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  private KicadNames() {}

  static String plain(String name) {
    if (name.indexOf('{') < 0) {
      return name.equals("~") ? "" : name;
    }
    return ESCAPE
        .matcher(name)
        .replaceAll(
            found -> {
              String word = found.group().substring(1, found.group().length() - 1);
              return Matcher.quoteReplacement(ESCAPED.getOrDefault(word, found.group()));
            });
  }

  static String footprint(String withLibrary) {
    return plain(withLibrary.substring(withLibrary.indexOf(':') + 1));
  }

  /** KiCad 10 adds the pad's number to the name. A connector's {@code Pin_1} has it anyway. */
  static String function(String name, String pad) {
    boolean suffixed = name.endsWith("_" + pad) && !name.equals("Pin_" + pad);
    return plain(suffixed ? name.substring(0, name.length() - pad.length() - 1) : name);
  }
}
