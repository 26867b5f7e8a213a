package partproof.datasheet.extract;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A pattern over folded text. */
record Phrase(Pattern pattern) {
  boolean isIn(String folded) {
    return pattern.matcher(folded).find();
  }

  boolean is(String folded) {
    return pattern.matcher(folded).matches();
  }

  Optional<MatchResult> first(String folded) {
    return pattern.matcher(folded).results().findFirst();
  }

  List<MatchResult> all(String folded) {
    return pattern.matcher(folded).results().toList();
  }

  String removeFrom(String folded) {
    return pattern.matcher(folded).replaceAll("").strip();
  }
}
