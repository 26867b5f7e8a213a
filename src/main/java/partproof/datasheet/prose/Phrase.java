package partproof.datasheet.prose;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A pattern over folded text. */
public record Phrase(Pattern pattern) {
  public boolean isIn(String folded) {
    return pattern.matcher(folded).find();
  }

  public boolean is(String folded) {
    return pattern.matcher(folded).matches();
  }

  public Optional<MatchResult> first(String folded) {
    return pattern.matcher(folded).results().findFirst();
  }

  public List<MatchResult> all(String folded) {
    return pattern.matcher(folded).results().toList();
  }

  public String removeFrom(String folded) {
    return pattern.matcher(folded).replaceAll("").strip();
  }
}
