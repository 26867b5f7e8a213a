package partproof.review;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.datasheet.extract.TypedBounds;
import partproof.input.BadInputException;
import partproof.part.Category;
import partproof.part.Evidence;
import partproof.part.Keys;
import partproof.part.Parameter;
import partproof.part.Place;
import partproof.part.Plausibility;
import partproof.part.Reading;
import partproof.part.Stamp;
import partproof.part.Variant;
import partproof.part.history.Edit;
import partproof.text.Text;

/**
 * What a person decided about a value.
 *
 * @param value as typed, to correct; the number of the reading from 1, to pick
 * @param sure whether they stand by a figure that is implausible
 * @param reading the number, from 1, of the reading whose variants are meant, or of the pinout; may
 *     be empty
 * @param variant the number or package that a typed value is for; may be empty
 */
public record Decision(
    Action action,
    String key,
    String value,
    String conditions,
    String reason,
    boolean sure,
    String reading,
    String variant) {
  private static final int MAX_LENGTH = 500;

  /** {@code CORRECT} also gives a value that the sheet lacks. */
  public enum Action {
    CONFIRM,
    CONFIRM_ALL,
    CONFIRM_PINOUT,
    PICK,
    CORRECT,
    REJECT
  }

  /** About a value that is the same for all variants. */
  public Decision(
      Action action, String key, String value, String conditions, String reason, boolean sure) {
    this(action, key, value, conditions, reason, sure, "", "");
  }

  public Decision {
    value = oneLine("value", value);
    conditions = oneLine("conditions", conditions);
    reason = oneLine("reason", reason);
  }

  /** The edits that carry it out, if nothing that it touches has changed since {@code version}. */
  public List<Edit> edits(Review review, String version, Stamp stamp) {
    if (action == Action.CONFIRM_ALL) {
      List<Parameter> plain = review.unconfirmed();
      review.requireUnchanged(version, plain.stream().map(Parameter::key).toList());
      return plain.stream().flatMap(p -> confirmations(p, review, stamp)).toList();
    }
    if (action == Action.CONFIRM_PINOUT) {
      PinGroup pinout = numbered(review.pinouts(), reading);
      review.requireUnchanged(version, pinout.values().stream().map(Parameter::key).toList());
      return pinout.values().stream()
          .filter(pin -> !pin.isReviewed())
          .map(
              pin ->
                  new Edit(
                      pin.key(),
                      Edit.Kind.CONFIRM,
                      review.only(pin.reading(), pinout.variants()),
                      reason,
                      stamp))
          .toList();
    }
    Optional<Parameter> present = review.part().whole().parameter(key);
    if (present.isEmpty() && (!Keys.isKnown(key) || key.matches("\\w+\\.0\\d*"))) {
      throw new BadInputException(Text.of("review:decision.not_parameter_key_timing", key));
    }
    review.requireUnchanged(version, List.of(key));
    if (action == Action.CORRECT) {
      List<String> variants =
          variant.isEmpty()
              ? present.map(p -> meant(p, review).appliesTo()).orElse(List.of())
              : named(review);
      return List.of(
          new Edit(
              key,
              Edit.Kind.CORRECT,
              vouchedFor(typed().onlyFor(variants), review),
              reason,
              stamp));
    }
    Parameter parameter =
        present.orElseThrow(
            () ->
                new BadInputException(
                    Text.of("review:decision.no_value_yet_type", Keys.info(key).name())));
    if (action == Action.PICK) {
      return List.of(
          new Edit(
              key,
              Edit.Kind.PICK,
              vouchedFor(numbered(parameter.readings(), value), review),
              reason,
              stamp));
    }
    if (action == Action.REJECT) {
      return List.of(new Edit(key, Edit.Kind.REJECT, meant(parameter, review), reason, stamp));
    }
    List<Edit> all = confirmations(parameter, review, stamp).toList();
    if (reading.isEmpty()) {
      return all;
    }
    List<Variant> its =
        review.part().whole().variants().stream()
            .filter(meant(parameter, review)::holdsFor)
            .toList();
    return all.stream()
        .filter(edit -> its.isEmpty() || its.stream().anyMatch(edit.reading()::holdsFor))
        .toList();
  }

  private List<String> named(Review review) {
    List<String> numbers =
        review.part().whole().variants().stream()
            .filter(each -> each.isNamed(variant.strip()))
            .map(Variant::mpn)
            .toList();
    if (numbers.isEmpty()) {
      throw new BadInputException(Text.of("review:decision.sheet_no_variant_package", variant));
    }
    return numbers;
  }

  private Stream<Edit> confirmations(Parameter parameter, Review review, Stamp stamp) {
    return review.toConfirm(parameter).stream()
        .map(each -> new Edit(parameter.key(), Edit.Kind.CONFIRM, each, reason, stamp));
  }

  /** The reading whose variants the decision is about. It must be named where they differ. */
  private Reading meant(Parameter parameter, Review review) {
    if (!review.part().whole().variants().isEmpty() && !reading.isEmpty()) {
      return numbered(parameter.readings(), reading);
    }
    if (parameter.readings().stream().anyMatch(each -> !each.appliesTo().isEmpty())) {
      throw new BadInputException(
          Text.of("review:decision.differs_between_variants_so", Keys.info(key).label()));
    }
    return parameter.reading();
  }

  private Reading typed() {
    if (value.isEmpty()) {
      throw new BadInputException(Text.of("review:decision.type_value", Keys.info(key).name()));
    }
    Evidence evidence = new Evidence(Place.NOWHERE, value);
    Reading reading =
        Keys.info(key).text()
            ? Reading.of(TypedText.read(key, value), evidence)
            : Reading.of(TypedBounds.read(key, value), evidence);
    return reading.under(conditions);
  }

  private static <T> T numbered(List<T> readings, String value) {
    int number = value.matches("\\d{1,3}") ? Integer.parseInt(value) : 0;
    if (number < 1 || number > readings.size()) {
      throw new BadInputException(
          Text.of("review:decision.pick_reading_number_from", readings.size()));
    }
    return readings.get(number - 1);
  }

  /** Once a person stands by a figure, it may fail a check like any other. */
  private Reading vouchedFor(Reading reading, Review review) {
    Category category = Category.of(review.part().whole());
    if (!sure && (reading.implausible() || !Plausibility.allows(category, key, reading.bounds()))) {
      throw new ImplausibleValueException(key, reading);
    }
    return new Reading(
        reading.value(),
        reading.bounds(),
        reading.conditions(),
        reading.evidence(),
        false,
        reading.appliesTo(),
        reading.method());
  }

  private static String oneLine(String field, String text) {
    if (text.length() > MAX_LENGTH) {
      throw new BadInputException(
          Text.of("review:decision.may_most_characters", field, MAX_LENGTH));
    }
    return text.replaceAll("[\\p{Cc}\\p{Z}]+", " ").strip();
  }
}
