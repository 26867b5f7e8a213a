package partproof.board.bom;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import partproof.board.model.Board;
import partproof.board.model.Component;
import partproof.board.rules.Findings;
import partproof.reflow.Mounting;
import partproof.report.Finding;
import partproof.report.References;
import partproof.report.Verdict;
import partproof.sourcing.bom.Bom;
import partproof.sourcing.bom.BomLine;
import partproof.text.Message;

/**
 * {@code board.bom}: where a BOM and its board disagree. It only warns, as either may be the one
 * that is right.
 */
public final class BomRule {
  public static final String RULE = "board.bom";

  private final Board board;
  private final Bom bom;
  private final Map<String, List<BomLine>> lines;

  private BomRule(Board board, Bom bom) {
    this.board = board;
    this.bom = bom;
    lines = bom.byDesignator();
  }

  /** The board is as its file has it, without what the BOM adds. */
  public static List<Finding> check(Board board, Bom bom) {
    BomRule rule = new BomRule(board, bom);
    List<Finding> findings = rule.compared();
    findings.addAll(rule.onlyInTheBom());
    return findings;
  }

  private List<Finding> compared() {
    Map<Component, Finding> findings = new LinkedHashMap<>();
    Map<List<?>, Finding> known = new HashMap<>();
    for (Component component : board.components()) {
      BomLine line =
          lines.getOrDefault(designator(component), List.of()).stream()
              .max(Comparator.comparing(BomLine::fitted))
              .orElse(null);
      if (line == null) {
        if (isBought(component)) {
          findings.put(
              component,
              warning(Message.of("board.bom:bom_rule.board_but_not_bom"))
                  .withFix(Message.of("board.bom:bom_rule.add_bom_mark_do")));
        }
      } else if (component.copy() == 1 && (line.fitted() || component.fitted())) {
        // A line's hundreds of components are compared once.
        List<?> alike =
            List.of(
                line.place(),
                component.reference().replaceAll("\\d", ""),
                Difference.valueOf(component),
                component.footprint(),
                component.codes(),
                component.fitted());
        findings.put(component, known.computeIfAbsent(alike, key -> compared(component, line)));
      }
    }
    return new ArrayList<>(Findings.grouped(findings, board));
  }

  private static Finding compared(Component component, BomLine line) {
    if (!line.fitted()) {
      // Many editors have no mark for it, and a variant leaves parts out on purpose.
      return Finding.of(RULE, "", Verdict.PASS, Message.of("board.bom:bom_rule.only_bom_marks_do"));
    }
    if (!component.fitted()) {
      return warning(Message.of("board.bom:bom_rule.board_marks_do_not"))
          .withFix(Message.of("board.bom:bom_rule.mark_bom_too_take"));
    }
    List<Message> differences = Difference.between(component, line);
    return differences.isEmpty()
        ? Finding.of(
            RULE, "", Verdict.PASS, Message.of("board.bom:bom_rule.bom_no_difference_found"))
        : warning(Message.sentences(differences))
            .withFix(Message.of("board.bom:bom_rule.correct_whichever_wrong_bom"));
  }

  private List<Finding> onlyInTheBom() {
    Set<String> drawn =
        board.components().stream().map(BomRule::designator).collect(Collectors.toSet());
    Map<String, BomLine> missing = new LinkedHashMap<>();
    for (BomLine line : bom.lines()) {
      String words = String.join(" ", line.cells());
      if (line.fitted()) {
        line.designators().stream()
            .filter(name -> !drawn.contains(name) && !Mounting.isSeldomListed(name, words))
            .forEach(name -> missing.putIfAbsent(name, line));
      }
    }
    List<String> refs = List.copyOf(missing.keySet());
    return missing.values().stream()
        .limit(1)
        .map(
            first ->
                warning(Message.of("board.bom:bom_rule.bom_but_not_board"))
                    .about(References.describe(refs))
                    .withRefs(refs)
                    .withFix(Message.of("board.bom:bom_rule.make_sure_bom_revision"))
                    .at(bom.file(), first.textLine()))
        .toList();
  }

  private static boolean isBought(Component component) {
    return component.fitted()
        && component.nets().size() > 1
        && !Mounting.isSeldomListed(
            component.reference(), component.value() + " " + component.footprint());
  }

  private static String designator(Component component) {
    return component.reference().toUpperCase(Locale.ROOT);
  }

  private static Finding warning(Message message) {
    return Finding.of(RULE, "", Verdict.WARN, message);
  }
}
