package partproof.sourcing.bom;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import partproof.part.Revisions;
import partproof.part.passive.Passive;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.text.Message;
import partproof.text.Text;

/**
 * A line of a BOM, and the part that it surely names.
 *
 * @param part null unless the line is matched
 * @param reason how it was matched, or why not; a sentence
 * @param offered the parts that it may name
 */
public record Match(
    BomLine line, State state, @Nullable Revisions part, Message reason, List<String> offered) {
  /** Letters and then three digits, as in WS2812B; not 100nF, LED or RED. */
  private static final Pattern PART_NUMBER = Pattern.compile("[A-Za-z]{2,5}-?\\d{3}[\\w/-]*");

  /** How far a line is identified. */
  public enum State {
    MATCHED,
    /**
     * A resistor, capacitor or inductor that has no sheet, but whose number or text tells its
     * value.
     */
    PASSIVE,
    DOUBTFUL,
    /** Its cells name different parts, or its order code means several. */
    CONFLICT,
    UNKNOWN,
    NOT_FITTED;

    @JsonValue
    String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    public String label() {
      return Text.of("sourcing.bom:match.state." + name().toLowerCase(Locale.ROOT));
    }
  }

  public static List<Match> all(Bom bom, Lookup lookup) {
    return bom.lines().stream().map(line -> of(line, lookup)).toList();
  }

  private static Match of(BomLine line, Lookup lookup) {
    if (!line.fitted()) {
      return new Match(
          line,
          State.NOT_FITTED,
          null,
          Message.of("sourcing.bom:match.marked_not_fitted"),
          List.of());
    }
    Map<String, Revisions> named = new LinkedHashMap<>();
    Set<String> offered = new LinkedHashSet<>();
    List<Message> claims = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    Map<Message, List<String>> ambiguous = new LinkedHashMap<>();
    for (String text : line.texts()) {
      List<Revisions> parts = lookup.find(text);
      List<String> numbers = parts.stream().map(part -> part.chosen().mpn()).toList();

      if (numbers.size() == 1) {
        named.putIfAbsent(numbers.get(0), parts.get(0));
        claims.add(
            lookup.isAccepted(text)
                ? Message.of("sourcing.bom:match.accepted", kind(line, text), text, numbers)
                : claim(line, text, numbers));
      } else if (numbers.isEmpty()) {
        unknown.add(text);
      } else {
        ambiguous.put(claim(line, text, numbers), numbers);
      }
    }
    List<String> numbers = List.copyOf(named.keySet());
    // A code of several parts is settled by another cell that names one of them.
    ambiguous.values().removeIf(meant -> numbers.stream().anyMatch(meant::contains));
    if (named.size() > 1 || !ambiguous.isEmpty()) {
      claims.addAll(ambiguous.keySet());
      offered.addAll(numbers);
      ambiguous.values().forEach(offered::addAll);
      Message reason =
          Message.of(
              "sourcing.bom:match.claim",
              claims.stream()
                  .reduce((one, next) -> Message.of("sourcing.bom:match.but", one, next))
                  .orElseThrow());
      return new Match(line, State.CONFLICT, null, reason, List.copyOf(offered));
    }
    if (named.isEmpty()) {
      Optional<Passive> passive = line.passive();
      if (passive.isPresent()) {
        Message reason = Message.of("sourcing.bom:match.number_text", passive.get().describe());
        return new Match(line, State.PASSIVE, null, reason, List.of());
      }
      if (!line.isPassive()) {
        unknown.forEach(text -> offered.addAll(lookup.similar(text)));
      }
      State state = offered.isEmpty() ? State.UNKNOWN : State.DOUBTFUL;
      return new Match(line, state, null, whyUnknown(line), List.copyOf(offered));
    }

    for (String text : unknown) {
      if (contradicts(line, text, numbers.get(0), unknown)) {
        Message reason =
            Message.of("sourcing.bom:match.contradicted", claims.get(0), kind(line, text), text);
        return new Match(line, State.DOUBTFUL, null, reason, numbers);
      }
    }
    return new Match(
        line,
        State.MATCHED,
        named.get(numbers.get(0)),
        Message.of("sourcing.bom:match.claim", claims.get(0)),
        List.of());
  }

  static Message whyUnknown(BomLine line) {
    return line.name().isEmpty()
        ? Message.of("sourcing.bom:match.line_names_no_part")
        : Message.of("sourcing.bom:match.not_in_catalogue", line.name());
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

  private static Message claim(BomLine line, String text, List<String> numbers) {
    return Message.of("sourcing.bom:match.names", kind(line, text), text, Message.either(numbers));
  }

  private static Message kind(BomLine line, String text) {
    return text.equals(line.number())
        ? Message.of("sourcing.bom:match.part_number")
        : line.orderCodes().contains(text)
            ? Message.of("sourcing.bom:match.order_code")
            : Message.of("sourcing.bom:match.value");
  }

  /** Says in an unknown finding what would match this line: a sheet, or a clearer line. */
  Finding withMissing(Finding finding) {
    return state == State.CONFLICT || line.name().isEmpty()
        ? finding.lacking(Missing.Kind.INPUT, "part number")
        : finding.lacking(Missing.Kind.SHEET, line.name());
  }

  /** A passive that the catalogue lacks, which is usual and no cause for alarm. */
  public boolean isPlainPassive() {
    return state == State.PASSIVE || (state == State.UNKNOWN && line.isPassive());
  }
}
