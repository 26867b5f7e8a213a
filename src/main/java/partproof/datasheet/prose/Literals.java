package partproof.datasheet.prose;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Works out from a regular expression some strings, of which each match holds at least one. What it
 * does not understand counts as any text, so the answer may be weak but is never wrong.
 */
final class Literals {
  private static final int MAX_SPELLINGS = 40;
  private static final Pattern GROUP = Pattern.compile("\\?(?:[:>]|(<?[=!])|<\\w+>)");

  /** Flags, quoting, nested classes and characters given by number. */
  private static final Pattern UNSUPPORTED =
      Pattern.compile(
          "\\(\\?[a-zA-Z-]|\\\\[Qxuck\\dN]|\\\\[pP](?!\\{)|\\\\b\\{|&&|\\[\\^?]|[\\x{10000}-\\x{10FFFF}]");

  private static final Part NOTHING = new Part(Set.of(""), true);
  private static final Part ANYTHING = new Part(Set.of(""), false);

  /** Each match of a part holds one of the strings; if {@code whole}, it is one of them. */
  private record Part(Set<String> strings, boolean whole) {
    /** How many times in a thousand one of the strings may turn up by chance, roughly. */
    double chance() {
      double sum = 0;
      for (String string : strings) {
        double chance = 1000;
        for (int i = 0; i < string.length(); i++) {
          chance /= string.charAt(i) == ' ' ? 4 : string.charAt(i) < 0x80 ? 12 : 200;
        }
        sum += chance;
      }
      return sum;
    }

    Part rarer(Part other) {
      return new Part(chance() <= other.chance() ? strings : other.strings, false);
    }

    Part then(Part next) {
      Set<String> joined = new HashSet<>();
      for (String first : strings) {
        for (String second : next.strings) {
          joined.add(first.concat(second));
        }
      }
      return new Part(joined, true);
    }
  }

  private final String regex;
  private int at;

  private Literals(String regex) {
    this.regex = regex;
  }

  /** The empty string is among them if any text may match. */
  static Set<String> of(Pattern pattern) {
    return pattern.flags() != 0 || UNSUPPORTED.matcher(pattern.pattern()).find()
        ? ANYTHING.strings
        : new Literals(pattern.pattern()).alternatives().strings;
  }

  private Part alternatives() {
    Set<String> strings = new HashSet<>();
    boolean whole = true;
    do {
      Part branch = sequence();
      strings.addAll(branch.strings);
      whole &= branch.whole;
    } while (skip('|'));
    return new Part(strings, whole);
  }

  /** Spells out each run of whole parts, and keeps the rarest run or part. */
  private Part sequence() {
    Part run = NOTHING;
    Part rarest = NOTHING;
    while (at < regex.length() && regex.charAt(at) != '|' && regex.charAt(at) != ')') {
      Part next = repeated(atom());
      if (next.whole && run.strings.size() * next.strings.size() <= MAX_SPELLINGS) {
        run = run.then(next);
      } else {
        rarest = rarest.rarer(run).rarer(next);
        run = next.whole ? next : NOTHING;
      }
    }
    return rarest.whole ? run : rarest.rarer(run);
  }

  private Part repeated(Part once) {
    Part part = once;
    if (skip('?')) {
      Set<String> strings = new HashSet<>(once.strings);
      strings.add("");
      part = new Part(strings, once.whole);
    } else if (skip('*')) {
      part = ANYTHING;
    } else if (skip('+')) {
      part = new Part(once.strings, false);
    } else if (skip('{')) {
      part = regex.charAt(at) == '0' ? ANYTHING : new Part(once.strings, false);
      at = regex.indexOf('}', at) + 1;
    } else {
      return part;
    }
    // Lazy and possessive marks add no match; a repeat of a repeat is read like any other.
    if (!skip('?')) {
      skip('+');
    }
    return repeated(part);
  }

  private Part atom() {
    char c = regex.charAt(at++);
    return switch (c) {
      case '(' -> group();
      case '[' -> oneOf();
      case '\\' -> escaped();
      case '.' -> ANYTHING;
      case '^', '$' -> NOTHING;
      default -> new Part(Set.of(String.valueOf(c)), true);
    };
  }

  private Part group() {
    Matcher kind = GROUP.matcher(regex).region(at, regex.length());
    boolean looksAround = false;
    if (kind.lookingAt()) {
      at = kind.end();
      looksAround = kind.group(1) != null;
    }
    Part inside = alternatives();
    at++;
    return looksAround ? NOTHING : inside;
  }

  private Part escaped() {
    char c = regex.charAt(at++);
    if (c == 'p' || c == 'P') {
      at = regex.indexOf('}', at) + 1;
    }
    return c == 'd'
        ? each("0123456789")
        : Character.isLetter(c) ? ANYTHING : each(String.valueOf(c));
  }

  /** A class is spelt out only if it is a plain list. */
  private Part oneOf() {
    int start = at;
    for (int depth = 1; depth > 0; at++) {
      switch (regex.charAt(at)) {
        case '\\' -> at++;
        case '[' -> depth++;
        case ']' -> depth--;
        default -> {}
      }
    }
    String list = regex.substring(start, at - 1).replace("\\d", "0123456789");
    int dash = list.indexOf('-', 1);
    boolean range = dash > 0 && dash < list.length() - 1;
    return range || list.startsWith("^") || list.contains("\\") || list.contains("[")
        ? ANYTHING
        : each(list);
  }

  private static Part each(String characters) {
    return new Part(
        characters.chars().mapToObj(Character::toString).collect(Collectors.toSet()), true);
  }

  private boolean skip(char c) {
    boolean there = at < regex.length() && regex.charAt(at) == c;
    at += there ? 1 : 0;
    return there;
  }
}
