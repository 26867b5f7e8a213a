package partproof.sourcing.bom;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import partproof.part.Revisions;

/**
 * A line of a BOM, and the part that it surely names.
 *
 * @param part null unless the line is matched
 * @param reason how it was matched, or why not; a sentence
 * @param offered the parts that it may name
 */
public record Match(
    BomLine line, State state, @Nullable Revisions part, String reason, List<String> offered) {
  /** Letters and then three digits, as in WS2812B; not 100nF, LED or RED. */
  private static final Pattern PART_NUMBER = Pattern.compile("[A-Za-z]{2,5}-?\\d{3}[\\w/-]*");

  /** How far a line is identified. */
  public enum State {
    MATCHED,
    DOUBTFUL,
    /** Its cells name different parts, or its order code means several. */
    CONFLICT,
    UNKNOWN,
    NOT_FITTED;

    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  public static List<Match> all(Bom bom, Lookup lookup) {
    return bom.lines().stream().map(line -> of(line, lookup)).toList();
  }

  private static Match of(BomLine line, Lookup lookup) {
    if (!line.fitted()) {
      return new Match(line, State.NOT_FITTED, null, "Marked as not fitted.", List.of());
    }
    Map<String, Revisions> named = new LinkedHashMap<>();
    Set<String> offered = new LinkedHashSet<>();
    List<String> claims = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    Map<String, List<String>> ambiguous = new LinkedHashMap<>();
    for (String text : line.texts()) {
      List<Revisions> parts = lookup.find(text);
      List<String> numbers = parts.stream().map(part -> part.chosen().mpn()).toList();
      String claim = kind(line, text) + " \"" + text + "\" names " + String.join(" or ", numbers);
      if (numbers.size() == 1) {
        named.putIfAbsent(numbers.get(0), parts.get(0));
        claims.add(claim);
      } else if (numbers.isEmpty()) {
        unknown.add(text);
      } else {
        ambiguous.put(claim, numbers);
      }
    }
    List<String> numbers = List.copyOf(named.keySet());
    // A code of several parts is settled by another cell that names one of them.
    ambiguous.values().removeIf(meant -> numbers.stream().anyMatch(meant::contains));
    if (named.size() > 1 || !ambiguous.isEmpty()) {
      claims.addAll(ambiguous.keySet());
      offered.addAll(numbers);
      ambiguous.values().forEach(offered::addAll);
      String reason = "The " + String.join(", but the ", claims) + ".";
      return new Match(line, State.CONFLICT, null, reason, List.copyOf(offered));
    }
    if (named.isEmpty()) {
      if (!line.isPassive()) {
        unknown.forEach(text -> offered.addAll(lookup.similar(text)));
      }
      String reason =
          line.name().isEmpty()
              ? "The line names no part."
              : "\"" + line.name() + "\" is not in the catalogue.";
      State state = offered.isEmpty() ? State.UNKNOWN : State.DOUBTFUL;
      return new Match(line, state, null, reason, List.copyOf(offered));
    }
    String claim = "The " + claims.get(0);
    for (String text : unknown) {
      if (contradicts(line, text, numbers.get(0), unknown)) {
        String reason = claim + ", but the " + kind(line, text) + " is \"" + text + "\".";
        return new Match(line, State.DOUBTFUL, null, reason, numbers);
      }
    }
    return new Match(line, State.MATCHED, named.get(numbers.get(0)), claim + ".", List.of());
  }

  /**
   * The manufacturer's number is what gets bought, so nothing else may stand in for it. A value
   * that is some other part's number speaks against a match by order code or by the library's
   * symbol, which people reuse for any part with the same pins.
   */
  private static boolean contradicts(BomLine line, String text, String mpn, List<String> unknown) {
    if (text.equals(line.number())) {
      return true;
    }
    return line.number().isEmpty()
        && line.values().stream().takeWhile(unknown::contains).anyMatch(text::equals)
        && PART_NUMBER.matcher(text).matches()
        && !text.regionMatches(true, 0, "LED", 0, 3)
        && !mpn.toUpperCase(Locale.ROOT).contains(text.toUpperCase(Locale.ROOT));
  }

  private static String kind(BomLine line, String text) {
    return text.equals(line.number())
        ? "part number"
        : line.orderCodes().contains(text) ? "order code" : "value";
  }

  /** A passive that the catalogue lacks, which is usual and no cause for alarm. */
  boolean isPlainPassive() {
    return state == State.UNKNOWN && line.isPassive();
  }
}
