package partproof.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.text.Text;

/** Reference designators, as a report lists them. */
public final class References {
  /** The letters, then the number. */
  public static final Pattern NUMBERED = Pattern.compile("(.*\\D)([1-9]\\d{0,5})");

  private References() {}

  /** With runs as ranges: {@code D1-D8, D10}. */
  public static String describe(List<String> designators) {
    return String.join(", ", runs(designators));
  }

  private static List<String> runs(List<String> designators) {
    List<String> runs = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= designators.size(); i++) {
      if (i == designators.size() || !follows(designators.get(i - 1), designators.get(i))) {
        if (i - start > 2) {
          runs.add(designators.get(start) + "-" + designators.get(i - 1));
        } else {
          runs.addAll(designators.subList(start, i));
        }
        start = i;
      }
    }
    return runs;
  }

  private static boolean follows(String one, String next) {
    Matcher m = NUMBERED.matcher(one);
    return m.matches() && next.equals(m.group(1) + (Integer.parseInt(m.group(2)) + 1));
  }

  /** Sorted, each once, and cut off after so many ranges. */
  public static String brief(List<String> designators, int most) {
    List<String> sorted =
        designators.stream()
            .distinct()
            .sorted(
                Comparator.comparing(References::letters)
                    .thenComparingInt(String::length)
                    .thenComparing(r -> r))
            .toList();
    List<String> runs = runs(sorted);
    return runs.size() <= most
        ? String.join(", ", runs)
        : Text.of(
            "report:references.all", String.join(", ", runs.subList(0, most)), designators.size());
  }

  private static String letters(String reference) {
    int end = reference.length();
    while (end > 0 && Character.isDigit(reference.charAt(end - 1))) {
      end--;
    }
    return reference.substring(0, end);
  }
}
