package partproof.pixel;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.part.Datasheet;
import partproof.part.Key;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Reading;

/** A part's speeds, which the conditions of its bit times name, and the part at one of them. */
public final class Speeds {
  public static final String LOW = "low speed";
  public static final String HIGH = "high speed";

  /** The conditions of times that the sheet does not print, but gives by a note. */
  public static final String HALVED = HIGH + ", as half the table's time";

  private static final Pattern NAMED =
      Pattern.compile(
          "(?i)(?<low>low[ -]?speed|低速|400 ?k(?:hz|bps))|high[ -]?speed|高速|800 ?k(?:hz|bps)");

  private Speeds() {}

  /** The fastest first. Empty for a part with only one. */
  public static List<Speed> of(Part part) {
    return bitNanos(part, LOW)
        .flatMap(
            low ->
                bitNanos(part, HIGH)
                    .map(high -> List.of(new Speed(HIGH, high), new Speed(LOW, low))))
        .orElse(List.of());
  }

  /** The part at each of its speeds, the fastest first; just the part, if it has only one. */
  public static List<Part> each(Part part) {
    List<Speed> speeds = of(part);
    return speeds.isEmpty() ? List.of(part) : speeds.stream().map(s -> at(part, s)).toList();
  }

  /** The speed that bits of this length are meant for. */
  public static Optional<Speed> nearest(Part part, double bitNanos) {
    return of(part).stream()
        .min(Comparator.comparingDouble(speed -> Math.abs(Math.log(bitNanos / speed.bitNanos()))));
  }

  /** The part at the speed that bits of this length are meant for. */
  public static Part forBit(Part part, double bitNanos) {
    return nearest(part, bitNanos).map(speed -> at(part, speed)).orElse(part);
  }

  /** Without the times of its other speed. A time that the sheet gives once holds for both. */
  public static Part at(Part part, Speed speed) {
    Datasheet sheet = part.sheet();
    List<Parameter> parameters =
        sheet.parameters().stream()
            .map(each -> each.key().startsWith("timing") ? at(each, speed.name()) : each)
            .toList();
    return new Part(
        part.mpn(),
        part.number(),
        part.revision(),
        part.source(),
        part.whole(),
        sheet.with(parameters, sheet.findings()));
  }

  /** {@link #LOW} or {@link #HIGH}, if the reading holds for only one. */
  public static Optional<String> named(Reading reading) {
    Matcher name = NAMED.matcher(reading.conditions());
    return name.find() ? Optional.of(name.group("low") == null ? HIGH : LOW) : Optional.empty();
  }

  private static Parameter at(Parameter all, String speed) {
    List<Reading> standing =
        all.readings().stream().filter(each -> named(each).orElse(speed).equals(speed)).toList();
    if (!standing.isEmpty()) {
      return new Parameter(
          all.key(),
          standing.get(0),
          standing.subList(1, standing.size()),
          all.status(),
          all.stamp(),
          all.superseded());
    }
    // To settle the time of one speed says nothing of the other's.
    return statedFor(all, speed)
        .map(reading -> Parameter.extracted(all.key(), reading, List.of()))
        .orElse(all);
  }

  private static Optional<Double> bitNanos(Part part, String speed) {
    return centre(part, Key.TIMING_PERIOD, speed)
        .or(
            () ->
                centre(part, Key.TIMING_T0H, speed)
                    .flatMap(high -> centre(part, Key.TIMING_T0L, speed).map(low -> high + low)))
        // Without low times, the usual rate of that name.
        .or(
            () ->
                centre(part, Key.TIMING_T0H, speed).map(any -> speed.equals(LOW) ? 2500. : 1250.));
  }

  private static Optional<Double> centre(Part part, Key key, String speed) {
    return part.parameter(key)
        .flatMap(parameter -> statedFor(parameter, speed))
        .flatMap(reading -> reading.bounds().centre());
  }

  private static Optional<Reading> statedFor(Parameter parameter, String speed) {
    return Stream.concat(parameter.readings().stream(), parameter.superseded().stream())
        .filter(reading -> named(reading).filter(speed::equals).isPresent())
        .findFirst();
  }
}
