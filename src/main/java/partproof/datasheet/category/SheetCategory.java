package partproof.datasheet.category;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Passage;
import partproof.datasheet.prose.Phrase;
import partproof.part.Category;
import partproof.part.Evidence;
import partproof.part.Key;
import partproof.part.Reading;

/** Weighs what a sheet's opening calls the part, and names a category only if one leads clearly. */
public final class SheetCategory {
  /** Where a term stands: its points for the first time, for each further one, and at most. */
  private enum Source {
    TITLE(10, 0, 10),
    DEFINITION(8, 0, 8),
    LATER_TITLE(6, 1, 8),
    VAGUE_NAME(4, 1, 5),
    PARAMETER(1, 2, 7),
    MENTION(1, 1, 4);

    final int first;
    final int further;
    final int most;

    Source(int first, int further, int most) {
      this.first = first;
      this.further = further;
      this.most = most;
    }

    int points(long times) {
      return times == 0 ? 0 : (int) Math.min(most, first + further * (times - 1));
    }
  }

  private record Vote(Source source, Passage passage, Term.Found at) {}

  private static final int ENOUGH = 6;
  private static final int LEAD = 3;
  private static final int DEFINITION_LENGTH = 160;

  /** "The LM1 is a", "the LM1 series are", but not "there is a" or "this pin is an". */
  private static final Phrase DEFINES =
      Words.phrase(
          "(?:\\d[a-z\\d/®™-]{0,12}|devices?|series|family|products?|circuits?) (?:is(?: an?| the| \\w+['’]s)|are|consists? of) |(?:[\\da-z]|系列|芯片|产品|模[组块])是一?[款种个颗]?");

  /** What follows is what the part has or is used for. */
  private static final Phrase QUALIFIER =
      Words.phrase(
          " (?:with|for|in|that|which|featuring|including|using|designed|intended|capable|from)\\b|\\. |。|(?<=\\p{IsHan}),(?:它|其|可|适|内|具|采|支持|集成)");

  private final Map<Category, List<Vote>> votes = new EnumMap<>(Category.class);
  private final Set<Term> counted = new HashSet<>();
  private boolean defined;

  private SheetCategory() {}

  public static void read(Opening opening, Claims claims) {
    SheetCategory poll = new SheetCategory();
    boolean titled = false;
    for (Passage title : opening.titles()) {
      titled |= poll.name(titled ? Source.LATER_TITLE : Source.TITLE, title, 0);
    }
    Stream.concat(opening.titles().stream(), opening.body().stream()).forEach(poll::count);
    poll.winner()
        .ifPresent(
            category ->
                claims.fromProse(
                    Key.CATEGORY, Reading.of(category.label(), poll.evidence(category))));
  }

  /** The category that was read; {@link Category#OTHER} also where the sheet left it in doubt. */
  public static Category of(Claims claims) {
    return Category.labelled(claims.value(Key.CATEGORY)).orElse(Category.OTHER);
  }

  /** False only if the sheet is known to be about neither an LED nor its driver. */
  public static boolean mayBeLighting(Claims claims) {
    return !claims.has(Key.CATEGORY) || of(claims).isLighting();
  }

  private void count(Passage passage) {
    List<Term.Found> terms = Term.in(passage.text());
    Set<Category> named = new HashSet<>();
    for (Term.Found at : terms) {
      if (at.term().isName() && named.add(at.term().category())) {
        vote(Source.MENTION, passage, at);
      } else if (!at.term().isName() && counted.add(at.term())) {
        vote(Source.PARAMETER, passage, at);
      }
    }
    if (!defined && !terms.isEmpty()) {
      defined =
          DEFINES
              .first(passage.text())
              .filter(verb -> name(Source.DEFINITION, passage, verb.end()))
              .isPresent();
    }
  }

  /**
   * Votes for the name that heads the phrase at {@code from}, and says whether it is a clear one.
   */
  private boolean name(Source source, Passage passage, int from) {
    String text = passage.text();
    String phrase = text.substring(from, Math.min(text.length(), from + DEFINITION_LENGTH));
    int end = from + QUALIFIER.first(phrase).map(MatchResult::start).orElse(phrase.length());
    Optional<Term.Found> head =
        Term.in(text).stream()
            .filter(at -> at.term().isName() && at.start() >= from && at.end() <= end)
            .max(
                Comparator.comparingInt((Term.Found at) -> at.term().rank())
                    .thenComparingInt(Term.Found::end));
    boolean clear = head.filter(at -> at.term().rank() > 1).isPresent();
    head.ifPresent(at -> vote(clear ? source : Source.VAGUE_NAME, passage, at));
    return clear;
  }

  private void vote(Source source, Passage passage, Term.Found at) {
    votes
        .computeIfAbsent(at.term().category(), category -> new ArrayList<>())
        .add(new Vote(source, passage, at));
  }

  /**
   * An LED's sheet and its driver's share their words, so they count together against other parts.
   */
  private Optional<Category> winner() {
    int lighting =
        votes.keySet().stream().filter(Category::isLighting).mapToInt(this::points).sum();
    return votes.keySet().stream()
        .max(Comparator.comparingInt(this::points))
        .filter(best -> points(best) >= ENOUGH)
        .filter(best -> best.isLighting() || points(best) > lighting)
        .filter(
            best ->
                votes.keySet().stream()
                    .filter(rival -> rival != best && !(rival.isLighting() && best.isLighting()))
                    .allMatch(rival -> points(rival) + LEAD <= points(best)));
  }

  private int points(Category category) {
    List<Vote> cast = votes.getOrDefault(category, List.of());
    return Stream.of(Source.values())
        .mapToInt(source -> source.points(cast.stream().filter(v -> v.source == source).count()))
        .sum();
  }

  private Evidence evidence(Category category) {
    Vote best =
        votes.getOrDefault(category, List.of()).stream()
            .min(Comparator.comparing(Vote::source))
            .orElseThrow();
    return best.passage.quote(best.at.start(), best.at.end());
  }
}
