package partproof.board.rules;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import partproof.board.model.Board;
import partproof.board.model.Component;
import partproof.part.Key;
import partproof.part.Part;
import partproof.part.Pin;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.References;
import partproof.report.Verdict;
import partproof.text.Message;

/** Ties findings to the components that they are about. */
public final class Findings {
  /** The subject of a finding that is about no component. */
  public static final String WHOLE_BOARD = "the board";

  private static final int MOST_NAMED = 6;

  private Findings() {}

  /** With the components as its subject and its refs, at the first one's line. */
  public static Finding at(List<Component> components, Finding finding, Board board) {
    return finding
        .about(components.isEmpty() ? WHOLE_BOARD : subject(components))
        .withRefs(components.stream().map(Component::designator).toList())
        .at(board.file(), components.isEmpty() ? 0 : components.get(0).line());
  }

  /** One finding for all the components of which a rule says the same. */
  public static List<Finding> grouped(Map<Component, Finding> findings, Board board) {
    return ofEach(findings.entrySet(), Map.Entry::getKey, each -> List.of(each.getValue()), board);
  }

  /** Likewise, for a rule that says several things of a component, or nothing. */
  public static <T> List<Finding> ofEach(
      Collection<T> all,
      Function<T, Component> component,
      Function<T, List<Finding>> rule,
      Board board) {
    Map<Finding, Finding> first = new HashMap<>();
    Map<Finding, Set<Component>> alike = new LinkedHashMap<>();
    for (T each : all) {
      List<Finding> own = rule.apply(each);
      List<Finding> faults =
          own.stream().filter(finding -> finding.verdict() != Verdict.PASS).toList();
      for (Finding finding : faults.isEmpty() ? own : faults) {
        // Unknowns that read the same are one finding too. It waits for what its first component
        // lacks.
        Finding shown =
            first.computeIfAbsent(finding.lacking(Missing.Kind.INPUT, ""), key -> finding);
        alike.computeIfAbsent(shown, key -> new LinkedHashSet<>()).add(component.apply(each));
      }
    }
    return alike.entrySet().stream()
        .map(same -> at(List.copyOf(same.getValue()), same.getKey(), board))
        .toList();
  }

  /** A fault only warns where it rests on a reading that may be wrong. */
  static Verdict failIf(boolean certain) {
    return certain ? Verdict.FAIL : Verdict.WARN;
  }

  static Finding doubted(Finding finding) {
    return finding.verdict() == Verdict.FAIL
        ? finding.withVerdict(Verdict.WARN, finding.message())
        : finding;
  }

  /** With the sheet's line for a key, if it has one. */
  static Finding citing(Finding finding, Part part, Key key) {
    return part.parameter(key)
        .map(parameter -> finding.citing(parameter.reading().mainEvidence()))
        .orElse(finding);
  }

  /** With the sheet's line for a pin. */
  static Finding citing(Finding finding, Part part, Pin pin) {
    return citing(citing(finding, part, pin.key("pin")), part, pin.key("pin_name"));
  }

  /** Such as "D1-D12, D20". */
  public static String subject(List<Component> components) {
    return References.brief(components.stream().map(Component::reference).toList(), MOST_NAMED);
  }

  /** Why a voltage over one of a sheet's limits only warns. */
  public static Message rivalRow() {
    return Message.of("board.rules:findings.another_row_sheet_allows");
  }
}
