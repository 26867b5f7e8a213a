package partproof.board;

import java.util.ArrayList;
import java.util.List;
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
    rules.forEach(rule -> findings.addAll(rule.check().apply(circuit)));
    CoverageRule coverage =
        new CoverageRule(circuit, rules.stream().flatMap(rule -> rule.covers().apply(circuit)));
    findings.add(coverage.check());
    return new BoardCheck(findings, coverage.coverage());
  }
}
