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

  boolean takes(String unit) {
    return unit.isEmpty() || units == null || units.test(unit);
  }

  Optional<Match> match(Heading heading) {
    List<String> spellings = heading.spellings();
    for (int rank = 0; rank < names.size(); rank++) {
      if (spellings.stream().anyMatch(names.get(rank).asMatchPredicate())) {
        return Optional.of(new Match(this, heading, rank));
      }
    }
    return spellings.contains(Heading.key(id))
        ? Optional.of(new Match(this, heading, 0))
        : Optional.empty();
  }
}
