package partproof.part;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Compares part numbers as people write them. */
public final class OrderNumber {
  private static final Pattern PACKING =
      Pattern.compile(
          DataFile.rows(OrderNumber.class, "packing-suffixes.tsv").stream()
              .map(row -> row.get(0))
              .collect(Collectors.joining("|", "(?<=.{3})(?:", ")$")));
  private static final Pattern GAP = Pattern.compile("\\*");
  private static final int LONGEST = 80;

  private OrderNumber() {}

  /** In upper case, with no separator but those between digits. */
  public static String plain(String number) {
    StringBuilder plain = new StringBuilder();
    boolean parted = false;
    for (char c : number.toUpperCase(Locale.ROOT).replace('Μ', 'U').toCharArray()) {
      if (Character.isLetterOrDigit(c) || c == '.') {
        boolean joins = parted && Character.isDigit(c) && endsInDigit(plain);
        plain.append(joins ? "-" : "").append(c);
      }
      parted = !Character.isLetterOrDigit(c) && c != '.';
    }
    return plain.toString();
  }

  /** Its {@link #plain} form without the suffixes for packing and plating. */
  public static String unpacked(String number) {
    String left = number.strip().toUpperCase(Locale.ROOT).replaceAll("\\p{Pd}", "-");
    for (Matcher suffix = PACKING.matcher(left);
        left.length() <= LONGEST && suffix.find();
        suffix = PACKING.matcher(left)) {
      left = left.substring(0, suffix.start());
    }
    return plain(left);
  }

  /** What may choose a package: the ending, without its serial, voltage or packing. */
  public static String options(String number) {
    return unpacked(number)
        .replaceFirst("^.*?\\d{2,}(?:[A-Z]{1,5}\\d{2,})?|^.*\\d", "")
        .replaceAll("ADJ|[\\d.]{2,}|-", "");
  }

  /** Of plain numbers. SS32 does not begin SS320. */
  public static boolean begins(String start, String number) {
    return number.startsWith(start)
        && (number.length() == start.length()
            || !endsInDigit(start)
            || !Character.isDigit(number.charAt(start.length())));
  }

  /** Those whose patterns the number fits best; none if it has the stem of none. */
  public static <T> List<T> bestFitting(List<T> all, Function<T, String> pattern, String number) {
    Map<Integer, List<T>> byFit =
        all.stream().collect(Collectors.groupingBy(each -> fit(pattern.apply(each), number)));
    byFit.remove(0);
    return byFit.entrySet().stream()
        .max(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .orElse(List.of());
  }

  /**
   * How well a number fits a scheme's pattern, such as {@code EX62*33*M*}: 0 if it lacks the stem,
   * else more for each code that it has. Legends list their fields in either order.
   */
  private static int fit(String pattern, String number) {
    List<String> pieces = GAP.splitAsStream(pattern).map(OrderNumber::plain).toList();
    String plain = plain(number);
    if (pieces.isEmpty() || !plain.startsWith(pieces.get(0))) {
      return 0;
    }
    StringBuilder left = new StringBuilder(plain.substring(pieces.get(0).length()));
    int letters = pieces.get(0).length();
    int inOrder = 0;
    int distance = 0;
    int from = 0;
    for (String code : pieces.subList(1, pieces.size())) {
      int next = left.indexOf(code, from);
      int at = next >= 0 ? next : left.indexOf(code);
      if (at >= 0) {
        left.replace(at, at + code.length(), " ".repeat(code.length()));
        letters += code.length();
        inOrder += next >= 0 ? 1 : 0;
        distance += at;
        from = at;
      }
    }
    return (letters * 10 + inOrder) * 1000 - Math.min(distance, 999);
  }

  /** Whether a number has the stem and every code of a pattern. */
  public static boolean fills(String pattern, String number) {
    int letters = GAP.splitAsStream(pattern).mapToInt(p -> plain(p).length()).sum();
    return fit(pattern, number) > letters * 10_000 - 1000;
  }

  private static boolean endsInDigit(CharSequence text) {
    return !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1));
  }
}
