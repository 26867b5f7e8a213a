package partproof.reflow;

import java.util.List;
import java.util.Optional;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.text.Message;

/**
 * A measured run through an oven.
 *
 * @param understood how the file was read, such as its time column and units; sentences
 * @param doubts what was left out or had to be assumed; sentences, each of which becomes a warning
 * @param questions what must be settled before the run can pass
 */
public record OvenLog(
    String file,
    List<Probe> probes,
    List<Message> understood,
    List<Message> doubts,
    List<Question> questions) {
  /**
   * Something that the log leaves open.
   *
   * @param ofTime no time or slope can be judged until it is settled
   */
  public record Question(Message text, Message fix, Missing missing, boolean ofTime) {
    Finding asking(Finding unknown) {
      return unknown.withFix(fix).lacking(missing.kind(), missing.name());
    }
  }

  public OvenLog {
    probes = List.copyOf(probes);
    understood = List.copyOf(understood);
    doubts = List.copyOf(doubts);
    questions = List.copyOf(questions);
  }

  /** The question that keeps a metric from being judged. The peak needs no time. */
  Optional<Question> leavesOpen(Metric metric) {
    return questions.stream()
        .filter(question -> question.ofTime && metric != Metric.PEAK)
        .findFirst();
  }
}
