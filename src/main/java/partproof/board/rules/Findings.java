package partproof.board.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import partproof.board.model.Board;
import partproof.board.model.Component;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.References;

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
    Map<Finding, List<Component>> alike = new LinkedHashMap<>();
    // Unknowns that read the same are one finding too. It waits for what its first component lacks.
    findings.forEach(
        (component, finding) ->
            alike
                .computeIfAbsent(finding.lacking(Missing.Kind.INPUT, ""), key -> new ArrayList<>())
                .add(component));
    return alike.values().stream()
        .map(same -> at(same, Objects.requireNonNull(findings.get(same.get(0))), board))
        .toList();
  }

  /** Such as "D1-D12, D20". */
  public static String subject(List<Component> components) {
    return References.brief(components.stream().map(Component::reference).toList(), MOST_NAMED);
  }
}
