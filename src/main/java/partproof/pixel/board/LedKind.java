package partproof.pixel.board;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import partproof.board.model.Point;
import partproof.report.Finding;

/**
 * LEDs that are alike in value, footprint and wiring, by the example of the first.
 *
 * @param value what {@code VALUE=PART} calls them
 * @param example the first one's designator
 * @param part the catalogue's, as {@code NUMBER@REVISION}; empty if there is none
 * @param mounting such as "on the back, shining through the board"; empty in a netlist
 * @param expected whose pins these are; a package family's if {@code fromSheet} is false
 * @param findings only in a report that was filed before findings had refs
 */
public record LedKind(
    String value,
    String references,
    String example,
    String part,
    String mounting,
    List<Contact> pads,
    String expected,
    @JsonProperty("fromSheet") boolean fromSheet,
    List<Contact> pins,
    @Nullable List<Integer> findings) {
  /** By designator, the indexes of the findings on pinout and polarity. */
  public static Map<String, List<Integer>> padFindings(List<Finding> all) {
    Set<String> rules = Set.of(PinoutRule.RULE.name(), PolarityRule.RULE.name());
    Map<String, List<Integer>> indexes = new HashMap<>();
    IntStream.range(0, all.size())
        .filter(i -> rules.contains(all.get(i).rule()))
        .forEach(
            i ->
                all.get(i)
                    .refs()
                    .forEach(ref -> indexes.computeIfAbsent(ref, key -> new ArrayList<>()).add(i)));
    return indexes;
  }

  /** Its own among the {@link #padFindings}. */
  public List<Integer> findings(Map<String, List<Integer>> padFindings) {
    return findings != null ? findings : padFindings.getOrDefault(example, List.of());
  }

  /**
   * A pad or a pin.
   *
   * @param at as seen from the lens, about the middle; null if that is not known
   */
  public record Contact(String name, String role, String net, @Nullable Point at) {}
}
