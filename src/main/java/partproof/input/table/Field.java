package partproof.input.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A kind of column that a format reads.
 *
 * @param id its name in {@code --map} and in JSON; always one of its headings
 * @param names patterns of a heading's {@link Heading#spellings}, from the surest
 * @param units accepts the units that its heading may carry. Null if it holds no figure, so that
 *     words in brackets are only a remark
 * @param repeats whether several columns may hold it
 */
public record Field(
    String id, List<Pattern> names, @Nullable Predicate<String> units, boolean repeats) {
  /**
   * A heading that names a field.
   *
   * @param rank of two columns of one field, the lower leads and the other is unread
   */
  public record Match(Field field, Heading heading, int rank) {}

  /** Each of {@code names} is a regular expression, and yields to those before it. */
  public static Field of(String id, String... names) {
    return new Field(id, Stream.of(names).map(Pattern::compile).toList(), null, false);
  }

  /** The units as a regular expression, in any letter case. */
  public Field withUnits(String pattern) {
    return withUnits(Pattern.compile("(?iu)" + pattern).asMatchPredicate());
  }

  public Field withUnits(Predicate<String> accepted) {
    return new Field(id, names, accepted, repeats);
  }

  public Field repeating() {
    return new Field(id, names, units, true);
  }

  public boolean takes(String unit) {
    return unit.isEmpty() || units == null || units.test(unit);
  }

  /** Of a figure, both languages must name it, as the other may give a multiplier: 单价/1000. */
  Optional<Match> match(Heading heading, List<String> spellings) {
    List<Integer> ranks = spellings.stream().map(this::rank).toList();
    boolean halfKnown = ranks.lastIndexOf(-1) > 0 && ranks.get(0) < 0;
    return ranks.stream()
        .filter(rank -> rank >= 0 && (units == null || !halfKnown))
        .min(Integer::compare)
        .map(rank -> new Match(this, heading, rank));
  }

  private int rank(String spelling) {
    for (int rank = 0; rank < names.size(); rank++) {
      if (names.get(rank).matcher(spelling).matches()) {
        return rank;
      }
    }
    return spelling.equals(Heading.key(id)) ? 0 : -1;
  }
}
