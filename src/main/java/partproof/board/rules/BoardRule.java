package partproof.board.rules;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.board.circuit.Fitted;
import partproof.board.model.Component;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/**
 * A rule of the board check.
 *
 * @param <C> the model that it needs: {@link Circuit} if it holds for any part
 * @param covers the components that count as judged once it has given its findings
 */
public record BoardRule<C extends Circuit>(
    String name,
    Function<C, List<Finding>> check,
    BiFunction<C, List<Finding>, Stream<Component>> covers) {
  public BoardRule(
      String name, Function<C, List<Finding>> check, Function<C, Stream<Component>> covers) {
    this(name, check, (circuit, findings) -> covers.apply(circuit));
  }

  public BoardRule(String name, Function<C, List<Finding>> check) {
    this(name, check, circuit -> Stream.empty());
  }

  /**
   * A rule that judges each known part by itself. A part with a fault loses its passes.
   *
   * @param start makes what the rule keeps while it works on one board
   */
  public static <R> BoardRule<Circuit> ofParts(
      String name, Function<Circuit, R> start, BiFunction<R, Fitted, List<Finding>> judge) {
    return new BoardRule<>(
        name,
        circuit -> {
          R rule = start.apply(circuit);
          return Findings.ofEach(
              circuit.others().values(),
              Fitted::component,
              fitted ->
                  judge.apply(rule, fitted).stream().map(each -> onPins(each, fitted)).toList(),
              circuit.board());
        });
  }

  /**
   * Whatever a fault cites, it takes the part's pins to be right. Passes stay alike, to be merged.
   */
  private static Finding onPins(Finding finding, Fitted fitted) {
    return finding.verdict() == Verdict.PASS ? finding : finding.restingOn(fitted.part(), "pin.*");
  }

  /** Each component that one of its findings is about counts as judged. */
  public BoardRule<C> covering() {
    return new BoardRule<>(
        name,
        check,
        (circuit, findings) -> {
          Set<String> named =
              findings.stream()
                  .flatMap(finding -> finding.refs().stream())
                  .collect(Collectors.toSet());
          return circuit.board().components().stream()
              .filter(each -> named.contains(each.designator()));
        });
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
