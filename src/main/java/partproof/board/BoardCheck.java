package partproof.board;

import java.util.ArrayList;
import java.util.List;
import partproof.board.model.Component;
import partproof.board.rules.BoardRule;
import partproof.board.rules.Circuit;
import partproof.board.rules.CoverageRule;
import partproof.report.Coverage;
import partproof.report.Finding;

/**
 * What a list of rules says of a board. The last finding is on the parts that none of them judged.
 */
public record BoardCheck(List<Finding> findings, Coverage coverage) {
  public static <C extends Circuit> BoardCheck run(C circuit, List<BoardRule<? super C>> rules) {
    List<Finding> findings = new ArrayList<>();
    List<Component> judged = new ArrayList<>();
    for (BoardRule<? super C> rule : rules) {
      List<Finding> own = rule.check().apply(circuit);
      findings.addAll(own);
      rule.covers().apply(circuit, own).forEach(judged::add);
    }
    CoverageRule coverage = new CoverageRule(circuit, judged.stream());
    findings.add(coverage.check());
    return new BoardCheck(findings, coverage.coverage());
  }
}
