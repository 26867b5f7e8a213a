package partproof.report;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import partproof.part.Bounds;
import partproof.part.Evidence;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.text.Message;

/**
 * What one rule says about one subject.
 *
 * @param subject the same in every language, since waivers match it
 * @param found the number or text that the input has
 * @param limit what the sheet allows, in {@code unit}
 * @param margin the distance to the nearest limit; negative outside it
 * @param fix the change that would pass, or how to supply what is missing; may be empty
 * @param location where the checked input says it
 * @param waiver set where a person has accepted it; the verdict stays
 * @param refs the designators that it is about
 * @param missing what an unknown finding waits for
 */
public record Finding(
    String rule,
    String subject,
    Verdict verdict,
    Message message,
    @Nullable Object found,
    Bounds limit,
    @Nullable Double margin,
    String unit,
    Message fix,
    @Nullable Evidence evidence,
    @Nullable Location location,
    @Nullable Waiver waiver,
    @Nullable Effect effect,
    List<String> refs,
    @Nullable Missing missing) {

  /** By verdict. Among failures, what breaks leads and what only risks comes last. */
  public static final Comparator<Finding> WORST_FIRST =
      Comparator.comparing(Finding::verdict)
          .reversed()
          .thenComparingInt(f -> f.effect == null ? 0 : f.effect == Effect.BREAKS ? -1 : 1);

  public Finding {
    // A rule may change its verdict afterwards, and these belong to one verdict each.
    effect = verdict == Verdict.FAIL ? effect : null;
    missing = verdict == Verdict.UNKNOWN ? missing : null;
    refs = List.copyOf(refs);
  }

  public static Finding of(String rule, String subject, Verdict verdict, Message message) {
    return new Finding(
        rule,
        subject,
        verdict,
        message,
        null,
        Bounds.NONE,
        null,
        "",
        Message.NONE,
        null,
        null,
        null,
        null,
        List.of(),
        null);
  }

  /** It names the real source of the limit wherever its entry has {@code {=sheet}}. */
  @Override
  public Message message() {
    return evidence == null || message instanceof Message.Fixed
        ? message
        : message.as(evidence.credit().origin().label());
  }

  /** Its message as people get it, which says if the evidence was read from a picture. */
  public Message told() {
    // A filed finding has its finished words.
    return isFromPicture() && !(message instanceof Message.Fixed)
        ? message().then(Message.of("report:finding.rests_value_read_from"))
        : message();
  }

  public boolean isFromPicture() {
    return evidence != null && evidence.place().recognised();
  }

  /**
   * For a verdict that rests on more than it cites: says so if one of the part's values was read
   * from a picture.
   *
   * @param keys a regular expression
   */
  public Finding restingOn(Part part, String keys) {
    List<Evidence> pictures =
        part.sheet().parameters().stream()
            .flatMap(
                parameter ->
                    parameter.readings().stream()
                        .flatMap(Reading::recognised)
                        .filter(each -> parameter.key().matches(keys)))
            .toList();
    return pictures.isEmpty()
            || verdict == Verdict.UNKNOWN
            || (evidence != null && pictures.contains(evidence))
        ? this
        : adding(
            Message.of(
                "report:finding.rests_value_read_from_2",
                part.number(),
                pictures.get(0).place().describe()));
  }

  public Finding withFound(String text) {
    return copy(it -> it.found = text);
  }

  public Finding measured(double number, Bounds allowed, @Nullable Double room, String in) {
    return copy(
        it -> {
          it.found = number;
          it.limit = allowed;
          it.margin = room;
          it.unit = in;
        });
  }

  /** For a limit that nothing was measured against. */
  public Finding limitedTo(Bounds allowed, String in) {
    return copy(
        it -> {
          it.limit = allowed;
          it.unit = in;
        });
  }

  public Finding withVerdict(Verdict changed, Message why) {
    return copy(
        it -> {
          it.verdict = changed;
          it.message = why;
        });
  }

  /** With a further sentence after its message. */
  public Finding adding(Message sentence) {
    return withVerdict(verdict, message.then(sentence));
  }

  public Finding about(String named) {
    return copy(it -> it.subject = named);
  }

  public Finding withRefs(List<String> designators) {
    return copy(it -> it.refs = designators);
  }

  public Finding withFix(Message change) {
    return copy(it -> it.fix = change);
  }

  public Finding citing(Evidence source) {
    return copy(it -> it.evidence = source);
  }

  /** At a line of the checked input, counted from 1; 0 if the line is unknown. */
  public Finding at(String file, int line) {
    return copy(it -> it.location = new Location(file, line));
  }

  public Finding waivedBy(Waiver given) {
    return copy(it -> it.waiver = given);
  }

  /** If it is unknown, this would settle it. */
  public Finding lacking(Missing.Kind kind, String name) {
    return copy(it -> it.missing = new Missing(kind, name));
  }

  /** As {@link #lacking(Missing.Kind, String)}; see {@link Missing} for {@code of}. */
  public Finding lacking(Missing.Kind kind, String name, String of) {
    return copy(it -> it.missing = new Missing(kind, name, of, null));
  }

  /** What it lacks would let it pass if it were so. It follows {@link #lacking}. */
  public Finding passingWith(@Nullable Passing answer) {
    return copy(it -> it.missing = missing == null ? null : missing.passedBy(answer));
  }

  /** If it lacks a key and has not said whose, it is this part's. */
  public Finding judging(Part part) {
    Missing key = missing;
    return key != null && key.isKey() && key.of().isEmpty()
        ? copy(it -> it.missing = key.belongingTo(part.orderedReference()))
        : this;
  }

  /** If it fails, the setup cannot work or the part is harmed. */
  public Finding breaks() {
    return with(Effect.BREAKS);
  }

  /** If it fails, the setup is known to work all the same. The sentence cites the source. */
  public Finding risks(Message source) {
    return verdict == Verdict.FAIL ? adding(source).with(Effect.RISKS) : this;
  }

  public Finding with(@Nullable Effect known) {
    return copy(it -> it.effect = known);
  }

  private Finding copy(Consumer<Copy> change) {
    Copy it = new Copy();
    change.accept(it);
    return new Finding(
        rule,
        it.subject,
        it.verdict,
        it.message,
        it.found,
        it.limit,
        it.margin,
        it.unit,
        it.fix,
        it.evidence,
        it.location,
        it.waiver,
        it.effect,
        it.refs,
        it.missing);
  }

  private final class Copy {
    String subject = Finding.this.subject;
    Verdict verdict = Finding.this.verdict;
    Message message = Finding.this.message;
    @Nullable Object found = Finding.this.found;
    Bounds limit = Finding.this.limit;
    @Nullable Double margin = Finding.this.margin;
    String unit = Finding.this.unit;
    Message fix = Finding.this.fix;
    @Nullable Evidence evidence = Finding.this.evidence;
    @Nullable Location location = Finding.this.location;
    @Nullable Waiver waiver = Finding.this.waiver;
    @Nullable Effect effect = Finding.this.effect;
    List<String> refs = Finding.this.refs;
    @Nullable Missing missing = Finding.this.missing;
  }
}
