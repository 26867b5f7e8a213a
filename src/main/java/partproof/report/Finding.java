package partproof.report;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import partproof.part.Bounds;
import partproof.part.Evidence;

/**
 * What one rule says about one subject.
 *
 * @param found the number or text that the input has
 * @param limit what the sheet allows, in {@code unit}
 * @param margin the distance to the nearest limit; negative outside it
 * @param fix the change that would pass, or how to supply what is missing; may be empty
 * @param location where the checked input says it
 * @param waiver set where a person has accepted it; the verdict stays
 */
public record Finding(
    String rule,
    String subject,
    Verdict verdict,
    String message,
    @Nullable Object found,
    Bounds limit,
    @Nullable Double margin,
    String unit,
    String fix,
    @Nullable Evidence evidence,
    @Nullable Location location,
    @Nullable Waiver waiver,
    @Nullable Effect effect) {

  /** By verdict. Among failures, what breaks leads and what only risks comes last. */
  public static final Comparator<Finding> WORST_FIRST =
      Comparator.comparing(Finding::verdict)
          .reversed()
          .thenComparingInt(f -> f.effect == null ? 0 : f.effect == Effect.BREAKS ? -1 : 1);

  public Finding {
    // A rule may soften a failure afterwards, and only a failure has an effect.
    effect = verdict == Verdict.FAIL ? effect : null;
    // Rules say "the sheet" of any limit. The evidence knows whose it really is.
    message = evidence == null ? message : evidence.credit().reword(message);
  }

  /** With no place in the input. */
  public Finding(
      String rule,
      String subject,
      Verdict verdict,
      String message,
      @Nullable Object found,
      Bounds limit,
      @Nullable Double margin,
      String unit,
      String fix,
      @Nullable Evidence evidence) {
    this(
        rule, subject, verdict, message, found, limit, margin, unit, fix, evidence, null, null,
        null);
  }

  public static Finding of(String rule, String subject, Verdict verdict, String message) {
    return new Finding(rule, subject, verdict, message, null, Bounds.NONE, null, "", "", null);
  }

  public Finding withFound(String text) {
    return new Finding(
        rule, subject, verdict, message, text, limit, margin, unit, fix, evidence, location, waiver,
        effect);
  }

  public Finding measured(double number, Bounds allowed, @Nullable Double room, String in) {
    return new Finding(
        rule, subject, verdict, message, number, allowed, room, in, fix, evidence, location, waiver,
        effect);
  }

  public Finding withVerdict(Verdict changed, String why) {
    return new Finding(
        rule, subject, changed, why, found, limit, margin, unit, fix, evidence, location, waiver,
        effect);
  }

  public Finding about(String named) {
    return new Finding(
        rule, named, verdict, message, found, limit, margin, unit, fix, evidence, location, waiver,
        effect);
  }

  public Finding withFix(String change) {
    return new Finding(
        rule, subject, verdict, message, found, limit, margin, unit, change, evidence, location,
        waiver, effect);
  }

  public Finding citing(Evidence source) {
    return new Finding(
        rule, subject, verdict, message, found, limit, margin, unit, fix, source, location, waiver,
        effect);
  }

  /** At a line of the checked input, counted from 1; 0 if the line is unknown. */
  public Finding at(String file, int line) {
    Location place = new Location(file, line);
    return new Finding(
        rule, subject, verdict, message, found, limit, margin, unit, fix, evidence, place, waiver,
        effect);
  }

  public Finding waivedBy(Waiver given) {
    return new Finding(
        rule, subject, verdict, message, found, limit, margin, unit, fix, evidence, location, given,
        effect);
  }

  /** If it fails, the setup cannot work or the part is harmed. */
  public Finding breaks() {
    return with(Effect.BREAKS);
  }

  /** If it fails, the setup is known to work all the same. The sentence cites the source. */
  public Finding risks(String source) {
    return verdict == Verdict.FAIL
        ? withVerdict(verdict, message + " " + source).with(Effect.RISKS)
        : this;
  }

  public Finding with(@Nullable Effect known) {
    return new Finding(
        rule, subject, verdict, message, found, limit, margin, unit, fix, evidence, location,
        waiver, known);
  }
}
