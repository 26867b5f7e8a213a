package partproof.app;

import java.util.List;
import java.util.Map;
import org.apache.commons.text.similarity.LevenshteinDistance;
import partproof.store.Names;

/** Finds the part numbers that someone may have meant. */
final class Nearest {
  private static final int SUGGESTIONS = 3;

  private Nearest() {}

  static List<String> to(String typed, List<String> numbers) {
    String wanted = Names.key(typed);
    LevenshteinDistance edits = new LevenshteinDistance(Math.max(1, wanted.length() / 2));
    return numbers.stream()
        .map(number -> Map.entry(number, distance(wanted, Names.key(number), edits)))
        .filter(entry -> entry.getValue() >= 0)
        .sorted(Map.Entry.comparingByValue())
        .limit(SUGGESTIONS)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Negative if too far. People leave off or add a suffix, so containing counts as one slip. */
  private static int distance(String wanted, String number, LevenshteinDistance edits) {
    return number.contains(wanted) || wanted.contains(number) ? 1 : edits.apply(wanted, number);
  }
}
