package partproof.part;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One statement of a parameter: a text value, or bounds in the parameter's unit.
 *
 * @param conditions the test conditions or the variant that it holds for; may be empty
 * @param evidence never empty; the first is the main one, and any others supplied further bounds
 * @param implausible printed so, but too unlikely to fail a check on
 */
public record Reading(
    @Nullable String value,
    Bounds bounds,
    String conditions,
    List<Evidence> evidence,
    boolean implausible) {

  private static final Pattern TEST_SUPPLY =
      Pattern.compile(
          "(?i)V(?:DD|CC) ?= ?(\\d{1,4}(?:\\.\\d+)?)(?: ?V? ?[~～] ?(\\d{1,4}(?:\\.\\d+)?))? ?V");

  public Reading {
    evidence = List.copyOf(evidence);
    if (evidence.isEmpty()) {
      throw new IllegalArgumentException("a reading needs evidence");
    }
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

  /** The highest supply in its test conditions, in V. */
  public OptionalDouble testSupply() {
    Matcher m = TEST_SUPPLY.matcher(conditions);
    return m.find()
        ? OptionalDouble.of(Double.parseDouble(m.group(m.group(2) != null ? 2 : 1)))
        : OptionalDouble.empty();
  }

  public Reading under(String newConditions) {
    return new Reading(value, bounds, newConditions, evidence, implausible);
  }

  public Reading withBounds(Bounds newBounds) {
    return new Reading(value, newBounds, conditions, evidence, implausible);
  }

  /** With the credit given to each piece of its evidence that is {@code due} it. */
  Reading credited(Predicate<Evidence> due, Credit credit) {
    return new Reading(
        value,
        bounds,
        conditions,
        evidence.stream()
            .map(each -> due.test(each) ? new Evidence(each.place(), each.text(), credit) : each)
            .toList(),
        implausible);
  }

  public Reading asImplausible() {
    return new Reading(value, bounds, conditions, evidence, true);
  }

  /** The reading and its place, for a message: {@code ≥ 30 µs (line 179)}. */
  public String cite(String unit) {
    String place = mainEvidence().where();
    return describe(unit) + (place.isEmpty() ? "" : " (" + place + ")");
  }

  public String describe(String unit) {
    return value != null ? value : bounds.describe(unit);
  }
}
