package partproof.text;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Fills in a bundle's entry. {@code MessageFormat} knows no options, and would have every
 * apostrophe doubled.
 *
 * <pre>
 * {0}             an argument
 * {0|reel|reels}  the first word if that argument is 1, else the second
 * {--chip}        an option, as the reader's medium names it
 * {=sheet}        an entry of the bundle "terms"
 * {{              a brace
 * </pre>
 */
final class Wording {
  static final Pattern SLOT =
      Pattern.compile("\\{\\{|\\{(?:(\\d+)(?:\\|([^|}]*)\\|([^|}]*))?|--([\\w-]+)|=(\\w+))}");

  /** A page quotes the same few entries thousands of times. */
  private static final Map<Wanted, Entry> PARSED = new ConcurrentHashMap<>();

  private record Wanted(String key, Audience audience) {}

  private record Entry(String text, List<MatchResult> slots) {}

  private Wording() {}

  static String fill(String key, Audience audience, List<String> arguments) {
    Entry entry = PARSED.computeIfAbsent(new Wanted(key, audience), Wording::parse);
    if (entry.slots().isEmpty()) {
      return entry.text();
    }
    StringBuilder filled = new StringBuilder();
    int at = 0;
    for (MatchResult slot : entry.slots()) {
      filled.append(entry.text(), at, slot.start()).append(fill(slot, audience, arguments));
      at = slot.end();
    }
    return filled.append(entry.text(), at, entry.text().length()).toString();
  }

  private static Entry parse(Wanted wanted) {
    String text =
        Bundles.find(wanted.key(), wanted.audience())
            .orElseThrow(() -> new IllegalStateException("no entry " + wanted.key()));
    return new Entry(text, SLOT.matcher(text).results().toList());
  }

  private static String fill(MatchResult slot, Audience audience, List<String> arguments) {
    if (slot.group(1) != null) {
      String argument = arguments.get(Integer.parseInt(slot.group(1)));
      return slot.group(2) == null ? argument : slot.group(argument.equals("1") ? 2 : 3);
    }
    if (slot.group(4) != null) {
      String label = Bundles.find("options:" + slot.group(4), audience).orElse(slot.group(4));
      return fill("terms:option", audience, List.of(slot.group(4), label));
    }
    return slot.group(5) == null ? "{" : fill("terms:" + slot.group(5), audience, List.of());
  }
}
