package partproof.controller;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import partproof.input.BadInputException;

/** Tells which of the versions that were read a user's version behaves like. */
final class Versions {
  private static final Comparator<String> ORDER = (a, b) -> Arrays.compare(numbers(a), numbers(b));

  private Versions() {}

  /** All, if none is given. One between two that were read could be like either. */
  static List<String> meantBy(String given, List<String> read) {
    if (read.isEmpty()) {
      return List.of("");
    }
    List<String> known = read.stream().sorted(ORDER).toList();
    if (given.isEmpty()) {
      return known;
    }
    if (!given.matches("\\d{1,4}(?:[.-]\\d{1,4})*")) {
      throw new BadInputException(
          "the version must be numbers such as " + known.get(0) + ", not '" + given + "'");
    }
    List<String> same =
        known.stream()
            .filter(
                each ->
                    (each + ".").startsWith(given + ".") || (given + ".").startsWith(each + "."))
            .toList();
    if (!same.isEmpty()) {
      return same;
    }
    int later = (int) known.stream().filter(each -> ORDER.compare(each, given) < 0).count();
    return known.subList(Math.max(0, later - 1), Math.min(known.size(), later + 1));
  }

  private static int[] numbers(String version) {
    return Pattern.compile("\\D").splitAsStream(version).mapToInt(Integer::parseInt).toArray();
  }
}
