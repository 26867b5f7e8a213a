package partproof.part;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.text.Message;
import partproof.text.Text;

/**
 * One statement of a parameter: a text value, or bounds in the parameter's unit.
 *
 * @param conditions the test conditions or the mode that it holds for; may be empty
 * @param evidence never empty; the first is the main one, and any others supplied further bounds
 * @param implausible printed so, but too unlikely to fail a check on
 * @param appliesTo the numbers or packages of the variants that it holds for; empty for all
 */
public record Reading(
    @Nullable String value,
    Bounds bounds,
    String conditions,
    List<Evidence> evidence,
    boolean implausible,
    List<String> appliesTo,
    Method method) {

  /** How it was obtained from the source that its evidence credits. */
  public enum Method {
    /** The source says so in words or figures. */
    STATED,
    /** Read from a drawing or a scan. */
    PICTURE,
    /** Worked out from something else that the source says. */
    DERIVED;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Reading {
    evidence = List.copyOf(evidence);
    appliesTo = List.copyOf(appliesTo);
    if (evidence.isEmpty()) {
      throw new IllegalArgumentException("a reading needs evidence");
    }
    method =
        method == Method.STATED && evidence.get(0).place().recognised() ? Method.PICTURE : method;
  }

  /** Stated for every variant. */
  public Reading(
      @Nullable String value,
      Bounds bounds,
      String conditions,
      List<Evidence> evidence,
      boolean implausible) {
    this(value, bounds, conditions, evidence, implausible, List.of(), Method.STATED);
  }

  public static Reading of(String value, Evidence evidence) {
    return new Reading(value, Bounds.NONE, "", List.of(evidence), false);
  }

  public static Reading of(Bounds bounds, Evidence evidence) {
    return new Reading(null, bounds, "", List.of(evidence), false);
  }

  public Evidence mainEvidence() {
    return evidence.get(0);
  }

  /** Its evidence that was recognised in a picture, and so may be misread. */
  public Stream<Evidence> recognised() {
    return evidence.stream().filter(each -> each.place().recognised());
  }

  /** The highest supply in its test conditions, in V. */
  public OptionalDouble testSupply() {
    return testSupplies().map(Bounds::max).stream().mapToDouble(Figure::constant).findFirst();
  }

  /** The range of supplies that it holds for, in V; empty if its conditions name none. */
  public Optional<Bounds> testSupplies() {
    return TestSupply.in(conditions);
  }

  public Reading under(String newConditions) {
    return new Reading(value, bounds, newConditions, evidence, implausible, appliesTo, method);
  }

  public Reading withBounds(Bounds newBounds) {
    return new Reading(value, newBounds, conditions, evidence, implausible, appliesTo, method);
  }

  public Reading withEvidence(List<Evidence> newEvidence) {
    return new Reading(value, bounds, conditions, newEvidence, implausible, appliesTo, method);
  }

  public Reading by(Method newMethod) {
    return new Reading(value, bounds, conditions, evidence, implausible, appliesTo, newMethod);
  }

  public Reading onlyFor(List<String> numbers) {
    return new Reading(value, bounds, conditions, evidence, implausible, numbers, method);
  }

  public boolean holdsFor(Variant variant) {
    return appliesTo.isEmpty() || appliesTo.stream().anyMatch(variant::isNamed);
  }

  /** Its conditions, its variants, and its method unless the source plainly states it. */
  public String caveats() {
    return Message.clauses(
            List.of(
                conditions,
                appliesTo.isEmpty() ? Message.NONE : Message.of("part:reading.only_for", appliesTo),
                switch (method) {
                  case STATED -> Message.NONE;
                  case PICTURE -> Message.of("part:reading.from_picture");
                  case DERIVED -> Message.of("part:reading.derived");
                }))
        .text();
  }

  /** With the credit given to each piece of its evidence that is {@code due} it. */
  Reading credited(Predicate<Evidence> due, Credit credit) {
    return withEvidence(
        evidence.stream()
            .map(each -> due.test(each) ? new Evidence(each.place(), each.text(), credit) : each)
            .toList());
  }

  public Reading asImplausible() {
    return new Reading(value, bounds, conditions, evidence, true, appliesTo, method);
  }

  /** The reading and its place, for a message: {@code ≥ 30 µs (line 179)}. */
  public String cite(String unit) {
    String place = Message.clauses(List.of(Message.list(appliesTo), mainEvidence().where())).text();
    return describe(unit) + (place.isEmpty() ? "" : " (" + place + ")");
  }

  /** Each that differs, with "or" between them and the implausible ones marked. */
  public static String describe(List<Reading> readings, String unit) {
    return Message.either(
            readings.stream()
                .map(
                    each ->
                        each.implausible
                            ? Text.of("part:reading.implausible", each.describe(unit))
                            : each.describe(unit))
                .distinct()
                .toList())
        .text();
  }

  public String describe(String unit) {
    return value != null ? value : bounds.describe(unit);
  }
}
