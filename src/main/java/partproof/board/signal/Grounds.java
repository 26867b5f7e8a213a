package partproof.board.signal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import partproof.board.circuit.Kind;
import partproof.board.circuit.NetNames;
import partproof.board.circuit.Nets;
import partproof.board.model.Component;
import partproof.board.rules.BoardRule;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/** Whether two chips have a ground in common, which a signal between them needs. */
public final class Grounds {
  private final Nets nets;
  private final Map<String, Set<String>> joined = new HashMap<>();
  private final Map<Component, List<String>> grounds = new HashMap<>();

  public Grounds(Nets nets) {
    this.nets = nets;
  }

  /** A warning if their grounds never meet on the board. They may meet off it. */
  public Optional<Finding> apart(BoardRule<?> rule, Component one, Component other) {
    if (of(one).size() != 1 || of(other).size() != 1) {
      return Optional.empty();
    }
    String first = of(one).get(0);
    String second = of(other).get(0);
    return first.equals(second) || joined.computeIfAbsent(first, this::reach).contains(second)
        ? Optional.empty()
        : Optional.of(
            rule.finding(
                Verdict.WARN,
                Message.of(
                    "board.signal:grounds.signal_runs_between_but",
                    one.reference(),
                    first,
                    other.reference(),
                    second),
                Message.of("board.signal:grounds.join_two_grounds_pass")));
  }

  /** Any part on two grounds may join them, such as a module, a jumper or a low-side switch. */
  private Set<String> reach(String ground) {
    return nets.reach(
        ground,
        terminal ->
            nets.kind(terminal.component()) == Kind.LINK
                || (nets.kind(terminal.component()) != Kind.CAPACITOR
                    && of(terminal.component()).size() > 1),
        net -> !NetNames.isSupply(net));
  }

  private List<String> of(Component chip) {
    return grounds.computeIfAbsent(
        chip, key -> chip.nets().stream().filter(NetNames::isGround).toList());
  }
}
