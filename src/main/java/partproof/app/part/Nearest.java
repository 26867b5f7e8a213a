package partproof.app.part;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the part numbers that someone may have meant. Keep one to ask it many times. */
public final class Nearest {
  private static final int SUGGESTIONS = 3;
  private static final int VARIANTS = 8;
  private static final int FRAGMENT = 3;

  /** Edit distances are slow, so of more numbers than this only the likeliest are measured. */
  private static final int FEW = 100;

  private static final int LIKELIEST = 12;

  /** How many holders of a text's fragments are counted, the rarest fragment first. */
  private static final int COUNTED = 400;

  /** The numbers by their letters and digits alone. */
  private final NavigableMap<String, List<String>> byBare = new TreeMap<>();

  private final Map<String, List<String>> holders = new HashMap<>();

  public Nearest(List<String> numbers) {
    numbers.forEach(n -> byBare.computeIfAbsent(bare(n), key -> new ArrayList<>()).add(n));
    for (String bare : byBare.keySet()) {
      fragments(bare).forEach(f -> holders.computeIfAbsent(f, key -> new ArrayList<>()).add(bare));
    }
  }

  public static List<String> to(String typed, List<String> numbers) {
    return new Nearest(numbers).to(typed);
  }

  public List<String> to(String typed) {
    String wanted = bare(typed);
    LevenshteinDistance slips = new LevenshteinDistance(Math.max(1, wanted.length() / 3));
    Collection<String> likely = byBare.size() <= FEW ? byBare.keySet() : likeliest(wanted);
    // A family's name gets all its variants, since they may differ in what matters.
    long variants = likely.stream().filter(bare -> bare.startsWith(wanted)).count();
    return likely.stream()
        .map(bare -> Map.entry(bare, distance(wanted, bare, slips)))
        .filter(entry -> entry.getValue() < Integer.MAX_VALUE)
        .sorted(Map.Entry.comparingByValue())
        .flatMap(entry -> byBare.getOrDefault(entry.getKey(), List.of()).stream())
        .limit(variants <= VARIANTS ? Math.max(SUGGESTIONS, variants) : SUGGESTIONS)
        .toList();
  }

  /** The numbers that share most fragments with it, and its neighbours in the alphabet. */
  private Set<String> likeliest(String wanted) {
    Map<String, Integer> shared = new HashMap<>();
    fragments(wanted).stream()
        .map(fragment -> holders.getOrDefault(fragment, List.of()))
        .sorted(Comparator.comparingInt(List::size))
        .flatMap(List::stream)
        .limit(COUNTED)
        .forEach(bare -> shared.merge(bare, 1, Integer::sum));
    Set<String> likely = new TreeSet<>();
    shared.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .limit(LIKELIEST)
        .forEach(entry -> likely.add(entry.getKey()));
    String before = byBare.lowerKey(wanted);
    String next = before == null ? byBare.firstKey() : before;
    for (int i = 0; i <= VARIANTS + 1 && next != null; i++) {
      likely.add(next);
      next = i == 0 || next.startsWith(wanted) ? byBare.higherKey(next) : null;
    }
    return likely;
  }

  private static List<String> fragments(String bare) {
    return IntStream.rangeClosed(0, bare.length() - FRAGMENT)
        .mapToObj(at -> bare.substring(at, at + FRAGMENT))
        .distinct()
        .toList();
  }

  /** People leave off or add a prefix or a suffix. That counts as one slip, whatever its length. */
  private static int distance(String wanted, String number, LevenshteinDistance slips) {
    int whole = slips.apply(wanted, number);
    int shared = Math.min(wanted.length(), number.length());
    int part = -1;
    if (shared >= FRAGMENT) {
      part =
          number.contains(wanted) || wanted.contains(number)
              ? 0
              : slips.apply(wanted, number.substring(0, shared));
    }
    return Math.min(whole < 0 ? Integer.MAX_VALUE : whole, part < 0 ? Integer.MAX_VALUE : part + 1);
  }

  private static String bare(String number) {
    StringBuilder bare = new StringBuilder();
    Normalizer.normalize(number, Normalizer.Form.NFKC)
        .toUpperCase(Locale.ROOT)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(bare::appendCodePoint);
    return bare.toString();
  }
}
