package partproof.render;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import partproof.report.Finding;
import partproof.report.Question;
import partproof.report.Questions;
import partproof.report.Report;
import partproof.report.Verdict;
import partproof.text.Message;

/** A report as it is read: what must change, the questions, the warnings, and what passed. */
public final class Outline {
  private final Report report;
  private final List<Integer> open;
  private final List<Question> questions;

  /** By identity, since two findings may read the same. */
  private final IdentityHashMap<Finding, Integer> numbers = new IdentityHashMap<>();

  public Outline(Report report) {
    this.report = report;
    open = report.open();
    questions = Questions.of(report);
    for (int i = 0; i < open.size(); i++) {
      numbers.putIfAbsent(report.findings().get(open.get(i)), i + 1);
    }
  }

  /** The worst first. */
  public List<Finding> with(Verdict verdict) {
    return report.with(verdict).stream().sorted(Finding.WORST_FIRST).toList();
  }

  public List<Question> questions() {
    return questions;
  }

  public List<Finding> waiting(Question question) {
    return question.findings().stream().map(report.findings()::get).toList();
  }

  /** Each rule that waits for it, once. */
  public String waitingRules(Question question) {
    return Message.list(waiting(question).stream().map(Finding::rule).distinct().toList()).text();
  }

  /** Of a finding that is no pass: its place in {@link Report#open}, from 1. */
  public int number(Finding finding) {
    return Objects.requireNonNull(numbers.get(finding));
  }

  /** Of a finding that is no pass: its index in the report. */
  public int index(Finding finding) {
    return open.get(number(finding) - 1);
  }
}
