package partproof.board.rules;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import partproof.board.model.Component;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/**
 * A rule of the board check.
 *
 * @param <C> the model that it needs: {@link Circuit} if it holds for any part
 * @param covers the components that count as judged once it has run
 */
public record BoardRule<C extends Circuit>(
    String name, Function<C, List<Finding>> check, Function<C, Stream<Component>> covers) {
  public BoardRule(String name, Function<C, List<Finding>> check) {
    this(name, check, circuit -> Stream.empty());
  }

  /** For a rule whose failure means that the board cannot work as it is drawn. */
  public BoardRule<C> breaking() {
    return new BoardRule<>(
        name, check.andThen(all -> all.stream().map(Finding::breaks).toList()), covers);
  }

  /** Without a subject, which {@link Findings} gives it. */
  public Finding finding(Verdict verdict, Message message) {
    return Finding.of(name, "", verdict, message);
  }

  public Finding finding(Verdict verdict, Message message, Message fix) {
    return finding(verdict, message).withFix(fix);
  }
}
