package partproof.datasheet.prose;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A pattern over folded text. Most texts lack the words that it needs, and are turned away before
 * the regular expression runs.
 */
public final class Phrase {
  private final Pattern pattern;
  private final Sieve sieve;

  public Phrase(Pattern pattern) {
    this.pattern = pattern;
    this.sieve = new Sieve(Literals.of(pattern));
  }

  public Pattern pattern() {
    return pattern;
  }

  public boolean isIn(String folded) {
    return mayBeIn(folded) && pattern.matcher(folded).find();
  }

  public boolean is(String folded) {
    return mayBeIn(folded) && pattern.matcher(folded).matches();
  }

  public Optional<MatchResult> first(String folded) {
    if (!mayBeIn(folded)) {
      return Optional.empty();
    }
    Matcher matcher = pattern.matcher(folded);
    return matcher.find() ? Optional.of(matcher.toMatchResult()) : Optional.empty();
  }

  public List<MatchResult> all(String folded) {
    return all(folded, 0, folded.length());
  }

  /** The matches in a stretch of the text, with positions that count from the text's start. */
  public List<MatchResult> all(String folded, int start, int end) {
    return mayBeIn(folded, start, end)
        ? pattern.matcher(folded).region(start, end).results().toList()
        : List.of();
  }

  public String removeFrom(String folded) {
    return replaceIn(folded, "").strip();
  }

  /** In the replacement, {@code $1} stands for the first group. */
  public String replaceIn(String folded, String replacement) {
    return mayBeIn(folded) ? pattern.matcher(folded).replaceAll(replacement) : folded;
  }

  /** A quick test, which is never false where the phrase is there. */
  public boolean mayBeIn(String folded) {
    return sieve.passes(folded, 0, folded.length());
  }

  boolean mayBeIn(String folded, int start, int end) {
    return sieve.passes(folded, start, end);
  }
}
