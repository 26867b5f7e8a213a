package partproof.sourcing.choice;

import java.util.List;
import java.util.Locale;
import partproof.report.Finding;
import partproof.report.References;
import partproof.sourcing.compare.Outcome;
import partproof.text.Message;

/**
 * One thing to know before a part is taken.
 *
 * @param rule the rule that it comes from; empty if it is about the settings to paste
 * @param topic names it in a list
 */
public record Point(Area area, String rule, Message topic, Message text) {
  private static final int MOST_REFS = 4;

  /** What it bears on, in the order in which a reader needs them. */
  public enum Area {
    OTHER_JOB(Outcome.NO_SUBSTITUTE),
    BOARD(Outcome.NEW_BOARD),
    SHORTFALL(Outcome.FALLS_SHORT),
    UNKNOWN(Outcome.CANNOT_TELL),
    FIRMWARE(Outcome.FIRMWARE_CHANGE),
    OVEN(Outcome.PROCESS_CHANGE),
    CAUTION(Outcome.DROP_IN),
    /** Unknown, but nothing that a design's checks could fail on. */
    LOOKS(Outcome.DROP_IN),
    /** The design has it with the part in use too. */
    AS_TODAY(Outcome.DROP_IN);

    final Outcome outcome;

    Area(Outcome outcome) {
      this.outcome = outcome;
    }

    public Message title() {
      return Message.of("sourcing.choice:area." + name().toLowerCase(Locale.ROOT));
    }
  }

  /** A rule's name as words, the same as a comparison has for it. */
  private static Message topic(String rule) {
    if (rule.startsWith("timing.")) {
      return Message.of("sourcing.choice:point.timing");
    }
    return rule.equals("protocol.color_order")
        ? Message.of("sourcing.choice:point.colour_order")
        : Message.verbatim(rule.substring(rule.indexOf('.') + 1).replace('_', ' '));
  }

  /** From a finding of a design's checks. */
  static Point of(Area area, Finding finding) {
    String subject =
        finding.rule().startsWith("board.") && !finding.refs().isEmpty()
            ? References.brief(finding.refs(), MOST_REFS)
            : finding.subject();
    return new Point(
        area,
        finding.rule(),
        topic(finding.rule()),
        Message.of(
            "sourcing.choice:point.about",
            subject,
            Message.sentences(List.of(finding.told(), finding.fix()))));
  }
}
