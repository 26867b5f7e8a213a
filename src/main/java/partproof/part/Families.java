package partproof.part;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** Narrows a catalogue to the few sheets that may offer a number, without reading any. */
public final class Families {
  private static final int SHORTEST = 3;
  private static final int LONGEST = 60;
  private static final int MOST = 20;

  private final NavigableMap<String, Set<String>> byVariant = new TreeMap<>();

  /** Files a variant under the number that the catalogue knows its sheet by. */
  public void add(String variant, String mpn) {
    int codes = variant.indexOf('*');
    String plain = OrderNumber.plain(codes < 0 ? variant : variant.substring(0, codes));
    for (String start : List.of(plain, OrderNumber.plain(mpn))) {
      byVariant.computeIfAbsent(start, any -> new LinkedHashSet<>()).add(mpn);
    }
  }

  /** Those with a variant that begins the number or that it begins. Ask each if it offers it. */
  public List<String> near(String number) {
    String plain = OrderNumber.unpacked(number);
    if (plain.length() < SHORTEST || plain.length() > LONGEST) {
      return List.of();
    }
    Set<String> found = new LinkedHashSet<>();
    for (int end = plain.length(); end >= SHORTEST; end--) {
      found.addAll(byVariant.getOrDefault(plain.substring(0, end), Set.of()));
    }
    String start = plain.replaceFirst("(?<=[A-Z]{3})T$", "");
    byVariant.subMap(start, start + Character.MAX_VALUE).values().stream()
        .flatMap(Set::stream)
        .distinct()
        .limit(MOST)
        .forEach(found::add);
    return List.copyOf(found);
  }
}
