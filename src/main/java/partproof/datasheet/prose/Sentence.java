package partproof.datasheet.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Words;
import partproof.part.Evidence;
import partproof.part.Key;
import partproof.part.Reading;
import partproof.quantity.Unit;

/**
 * One sentence of a passage, and the quantities in it. Positions count from its passage's start.
 */
public final class Sentence {
  private static final int MAX_LENGTH = 600;
  private static final Phrase MOST = Words.phrase("{at_most}|{or_less}");
  private static final Pattern END =
      Pattern.compile(
          "[。!;.](?:(?<!\\.)|(?<!\\b(?:max|min|no|temp|sec|typ|r\\.h|rev|co|fig)\\.)(?= (?!\\.\\.)|$)|(?<=[a-z]{4}\\.)(?=[a-z]{2}))");

  /** The heading over a passage, and the end of the text before it. */
  public record Context(String heading, String earlier) {}

  private final Passage passage;
  private final int start;
  private final int end;
  private final String text;
  private final Context context;
  private @Nullable List<Mention> mentions;

  private Sentence(Passage passage, int start, int end, Context context) {
    this.passage = passage;
    this.start = start;
    this.end = end;
    this.text = passage.text().substring(start, end);
    this.context = context;
  }

  public static List<Sentence> split(Passage passage, Context context) {
    List<Sentence> sentences = new ArrayList<>();
    int length = passage.text().length();
    int start = 0;
    int[] ends =
        IntStream.concat(
                END.matcher(passage.text()).results().mapToInt(MatchResult::end),
                IntStream.of(length))
            .toArray();
    for (int end : ends) {
      while (start < end) {
        int cut = Math.min(end, start + MAX_LENGTH);
        sentences.add(new Sentence(passage, start, cut, context));
        start = cut;
      }
    }
    return sentences;
  }

  public String text() {
    return text;
  }

  public boolean says(Phrase phrase) {
    return phrase.isIn(text);
  }

  /** Whether the sentence or the heading over it has the phrase. */
  public boolean isAbout(Phrase phrase) {
    return says(phrase) || phrase.isIn(context.heading());
  }

  /** Whether the phrase stands within {@code reach} characters before the sentence. */
  public boolean follows(Phrase phrase, int reach) {
    String earlier =
        context.earlier() + passage.text().substring(Math.max(0, start - reach), start);
    return phrase.isIn(earlier.substring(Math.max(0, earlier.length() - reach)));
  }

  public Optional<MatchResult> find(Phrase phrase) {
    return findAll(phrase).stream().findFirst();
  }

  public List<MatchResult> findAll(Phrase phrase) {
    return phrase.all(passage.text(), start, end);
  }

  public boolean hasQuantity() {
    return !mentions().isEmpty();
  }

  public List<Mention> mentions(String dimension) {
    return mentions().stream().filter(m -> m.quantity().measures(dimension)).toList();
  }

  private List<Mention> mentions() {
    if (mentions == null) {
      mentions = Mention.findIn(passage.text(), start, end);
    }
    return mentions;
  }

  /** The first such quantity that starts at most {@code reach} characters after the phrase. */
  public Optional<Mention> after(Phrase phrase, String dimension, int reach) {
    if (mentions(dimension).isEmpty()) {
      return Optional.empty();
    }
    return findAll(phrase).stream()
        .flatMap(
            at ->
                mentions(dimension).stream()
                    .filter(m -> m.start() >= at.start() && m.start() - at.end() <= reach))
        .findFirst();
  }

  /** Up to {@code reach} characters of the sentence before the quantity. */
  public String before(Mention mention, int reach) {
    return passage.text().substring(Math.max(start, mention.start() - reach), mention.start());
  }

  /** Whether the words around the quantity make it an upper limit. */
  public boolean isCeiling(Mention mention) {
    return MOST.isIn(before(mention, 16) + behind(mention, 6));
  }

  /** Two figures of one kind side by side are a table's row that has lost its header. */
  public boolean standsInRow(Mention mention) {
    Unit unit = mention.quantity().unit();
    return unit != null
        && mentions(unit.dimension()).stream()
            .anyMatch(other -> adjoins(mention, other) || adjoins(other, mention));
  }

  private boolean adjoins(Mention left, Mention right) {
    return left.end() <= right.start()
        && passage.text().substring(left.end(), right.start()).matches(" ?(?:max\\.? )?");
  }

  /** The quantity, and up to {@code reach} characters before it. */
  public String through(Mention mention, int reach) {
    return before(mention, reach) + passage.text().substring(mention.start(), mention.end());
  }

  /** Whether the phrase is named later than its rival, in the text up to this sentence's end. */
  boolean isUnder(Phrase phrase, Phrase rival) {
    String recent =
        context.heading()
            + " "
            + context.earlier()
            + passage.text().substring(Math.max(0, start - MAX_LENGTH), end);
    return lastEnd(phrase, recent) > lastEnd(rival, recent);
  }

  private static int lastEnd(Phrase phrase, String text) {
    return phrase.all(text).stream().mapToInt(MatchResult::end).max().orElse(-1);
  }

  public String behind(Mention mention, int reach) {
    return passage.text().substring(mention.end(), Math.min(end, mention.end() + reach));
  }

  public Evidence quote(MatchResult match) {
    return passage.quote(match);
  }

  Evidence quote(int from, int to) {
    return passage.quote(from, to);
  }

  public Evidence quote(Mention mention) {
    return passage.quote(mention.start(), mention.end());
  }

  /** Claims the quantity for {@code key}, if it is of that kind. */
  public void claim(Claims claims, Key key, Mention mention, Bound lone) {
    mention.as(key, lone).ifPresent(b -> claims.fromProse(key, Reading.of(b, quote(mention))));
  }

  /** Claims the first quantity of this dimension, with a lone figure as the maximum. */
  void claimFirstAsMax(Claims claims, String dimension, Key key) {
    mentions(dimension).stream()
        .findFirst()
        .ifPresent(first -> claim(claims, key, first, Bound.MAX));
  }

  /** Claims {@code value} for {@code key}, if the sentence has the phrase. */
  void claimIf(Claims claims, Phrase phrase, Key key, String value) {
    find(phrase).ifPresent(at -> claims.fromProse(key, Reading.of(value, quote(at))));
  }
}
