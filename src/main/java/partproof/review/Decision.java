package partproof.review;

import java.util.List;
import java.util.Optional;
import partproof.datasheet.extract.TypedBounds;
import partproof.input.BadInputException;
import partproof.part.Evidence;
import partproof.part.Keys;
import partproof.part.Parameter;
import partproof.part.Place;
import partproof.part.Plausibility;
import partproof.part.Reading;
import partproof.part.Stamp;
import partproof.part.history.Edit;
import partproof.text.Text;

/**
 * What a person decided about a value.
 *
 * @param value as typed, to correct; the number of the reading from 1, to pick
 * @param sure whether they stand by a figure that is implausible
 */
public record Decision(
    Action action, String key, String value, String conditions, String reason, boolean sure) {
  private static final int MAX_LENGTH = 500;

  /** {@code CORRECT} also gives a value that the sheet lacks. */
  public enum Action {
    CONFIRM,
    CONFIRM_ALL,
    PICK,
    CORRECT,
    REJECT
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
      return plain.stream()
          .map(p -> new Edit(p.key(), Edit.Kind.CONFIRM, p.reading(), reason, stamp))
          .toList();
    }
    Optional<Parameter> present = review.part().whole().parameter(key);
    if (present.isEmpty() && (!Keys.isKnown(key) || key.matches("\\w+\\.0\\d*"))) {
      throw new BadInputException(Text.of("review:decision.not_parameter_key_timing", key));
    }
    review.requireUnchanged(version, List.of(key));
    if (action == Action.CORRECT) {
      return List.of(new Edit(key, Edit.Kind.CORRECT, vouchedFor(typed()), reason, stamp));
    }
    Parameter parameter =
        present.orElseThrow(
            () ->
                new BadInputException(
                    Text.of("review:decision.no_value_yet_type", Keys.info(key).name())));
    if (action == Action.PICK) {
      return List.of(new Edit(key, Edit.Kind.PICK, vouchedFor(picked(parameter)), reason, stamp));
    }
    if (action == Action.CONFIRM && parameter.isReviewed()) {
      return List.of();
    }
    Edit.Kind kind = action == Action.REJECT ? Edit.Kind.REJECT : Edit.Kind.CONFIRM;
    return List.of(new Edit(key, kind, parameter.reading(), reason, stamp));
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

  private Reading picked(Parameter parameter) {
    List<Reading> readings = parameter.readings();
    int number = value.matches("\\d{1,3}") ? Integer.parseInt(value) : 0;
    if (number < 1 || number > readings.size()) {
      throw new BadInputException(
          Text.of("review:decision.pick_reading_number_from", readings.size()));
    }
    return readings.get(number - 1);
  }

  /** Once a person stands by a figure, it may fail a check like any other. */
  private Reading vouchedFor(Reading reading) {
    if (!sure && (reading.implausible() || !Plausibility.allows(key, reading.bounds()))) {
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
