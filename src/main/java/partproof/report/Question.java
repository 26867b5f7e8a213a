package partproof.report;

import java.util.List;
import java.util.Objects;
import partproof.part.Keys;
import partproof.text.Message;
import partproof.text.Text;

/**
 * What a report asks of a person, for all the unknown findings that wait for it.
 *
 * @param asks each thing that answers it; empty where the findings do not say what they lack
 * @param findings indexes into the report's findings
 * @param fix how to supply the answer; may be empty
 */
public record Question(Message text, List<Ask> asks, List<Integer> findings, Message fix) {
  /**
   * One thing to answer.
   *
   * @param finding the index of the first finding that waits for it, which also identifies it
   */
  public record Ask(Missing missing, int finding) {
    public String label() {
      if (missing.kind() == Missing.Kind.OPTION) {
        return missing.of().isEmpty() ? Text.optionLabel(missing.name()) : missing.of();
      }
      return Keys.isKnown(missing.name()) ? Keys.info(missing.name()).label() : missing.name();
    }

    /** The number of the part whose key it is, without a revision. */
    public String number() {
      return missing.of().split("@", -1)[0];
    }
  }

  /** The answers that would pass, such as {@code VCC: 4.5 to 5.5 V}, as far as rules can tell. */
  public List<Message> passing() {
    return asks.stream()
        .filter(ask -> ask.missing().passing() != null)
        .map(
            ask ->
                Message.of(
                    "report:question.format",
                    ask.label(),
                    Objects.requireNonNull(ask.missing().passing()).describe()))
        .distinct()
        .toList();
  }

  /** {@link #passing} as one text. */
  public Message passes() {
    return Message.clauses(passing());
  }
}
