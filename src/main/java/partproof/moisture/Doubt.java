package partproof.moisture;

import partproof.report.Missing;
import partproof.text.Message;

/** Something that the records leave open, and what would settle it. */
public record Doubt(Message sentence, Missing.Kind kind, String name) {
  /** About a figure that an event lacks, such as its {@code humidity}. */
  static Doubt unrecorded(String field, Message sentence) {
    return new Doubt(sentence, Missing.Kind.INPUT, field);
  }

  /** About a figure of J-STD-033 that we could not check. */
  static Doubt unverified(Message sentence) {
    return new Doubt(sentence, Missing.Kind.OPTION, "trust-unverified");
  }
}
