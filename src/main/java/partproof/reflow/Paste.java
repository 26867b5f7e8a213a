package partproof.reflow;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.json.Json;
import partproof.part.Bounds;
import partproof.part.Credit;
import partproof.part.Datasheet;
import partproof.part.Evidence;
import partproof.part.Figure;
import partproof.part.KeyInfo;
import partproof.part.Keys;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Place;
import partproof.part.Reading;
import partproof.part.Source;
import partproof.quantity.Amount;
import partproof.text.Text;

/**
 * A solder paste's process window, from its maker's data sheet.
 *
 * @param limits by the names in {@link #LIMITS}, in that order
 */
public record Paste(String name, Alloy alloy, double liquidus, Map<String, Bounds> limits) {
  public static final List<String> LIMITS =
      List.of(
          "peak",
          "time-at-peak",
          "time-above-liquidus",
          "soak-temp",
          "soak-time",
          "ramp-up",
          "ramp-down",
          "time-to-peak");

  /** All that describes a paste but its name. */
  public static final List<String> NAMES =
      Stream.concat(Stream.of("alloy", "liquidus"), LIMITS.stream()).toList();

  /** Here a lone number can only be a maximum. */
  private static final Set<String> CEILINGS =
      Set.of("time-at-peak", "ramp-up", "ramp-down", "time-to-peak");

  private static final double HOTTEST_C = 400;

  /** One of {@link #NAMES} as JSON and forms spell it. */
  public static String field(String name) {
    return name.replace('-', '_');
  }

  /** From the fields in {@link #NAMES}, as typed. One that is empty was not given. */
  public static Paste parse(String name, Map<String, String> typed) {
    String melts = typed.getOrDefault("liquidus", "");
    double liquidus =
        number(melts, "°C")
            .filter(c -> c > 0 && c < HOTTEST_C)
            .orElseThrow(
                () ->
                    new BadInputException(
                        melts.isBlank()
                            ? Text.of("reflow:paste.no_liquidus")
                            : Text.of("reflow:paste.bad_liquidus", melts)));
    Map<String, Bounds> limits = new LinkedHashMap<>();
    for (String limit : LIMITS) {
      String text = typed.getOrDefault(limit, "").strip();
      if (!text.isEmpty()) {
        limits.put(limit, range(limit, text));
      }
    }
    Bounds peak = limits.getOrDefault("peak", Bounds.NONE);
    if (peak.min() == null
        || peak.min().constant() < liquidus
        || peak.figures().stream().anyMatch(c -> c.constant() > HOTTEST_C)) {
      throw new BadInputException(Text.of("reflow:paste.paste_needs_peak_starts"));
    }
    if (limits.containsKey("soak-time")
        && limits.getOrDefault("soak-temp", Bounds.NONE).figures().size() < 2) {
      throw new BadInputException(Text.of("reflow:paste.soak_time_needs_both"));
    }
    return new Paste(
        name,
        ReflowOptions.parse(Map.of("alloy", typed.getOrDefault("alloy", ""))).alloy(),
        liquidus,
        limits);
  }

  /** What one of {@link #LIMITS} is called, and its unit. */
  public static KeyInfo info(String limit) {
    return Keys.info(ReflowWindow.LEAD_FREE + field(limit));
  }

  /** As {@link #parse} reads it. */
  public Map<String, String> typed() {
    Map<String, String> typed = new LinkedHashMap<>();
    typed.put("alloy", alloy.label());
    typed.put("liquidus", Figure.format(liquidus));
    limits.forEach(
        (limit, bounds) ->
            typed.put(
                limit,
                Objects.toString(bounds.min(), "") + ".." + Objects.toString(bounds.max(), "")));
    return typed;
  }

  /** A paste as JSON has it, also in a report. A limit that it does not set is null. */
  public record Summary(
      String name,
      String alloy,
      double liquidus,
      @Nullable Range peak,
      @Nullable Range timeAtPeak,
      @Nullable Range timeAboveLiquidus,
      @Nullable Range soakTemp,
      @Nullable Range soakTime,
      @Nullable Range rampUp,
      @Nullable Range rampDown,
      @Nullable Range timeToPeak) {}

  public record Range(@Nullable Double min, @Nullable Double max) {}

  private record Listed(List<Summary> items) {}

  public ObjectNode json() {
    return Json.tree(summary());
  }

  public static ObjectNode json(List<Paste> pastes) {
    return Json.tree(new Listed(pastes.stream().map(Paste::summary).toList()));
  }

  private Summary summary() {
    return new Summary(
        name,
        alloy.label(),
        liquidus,
        limit("peak"),
        limit("time-at-peak"),
        limit("time-above-liquidus"),
        limit("soak-temp"),
        limit("soak-time"),
        limit("ramp-up"),
        limit("ramp-down"),
        limit("time-to-peak"));
  }

  private @Nullable Range limit(String limit) {
    Bounds bounds = limits.get(limit);
    return bounds == null
        ? null
        : new Range(
            bounds.min() == null ? null : bounds.min().constant(),
            bounds.max() == null ? null : bounds.max().constant());
  }

  /** As the rules take it. It is never in the catalogue. */
  public Part part() {
    List<Parameter> parameters = new ArrayList<>();
    parameters.add(parameter("liquidus", Bounds.typical(liquidus)));
    limits.forEach((limit, bounds) -> parameters.add(parameter(limit, bounds)));
    return new Part(
        name, "paste", new Source(name, ""), new Datasheet(parameters, List.of(), List.of()));
  }

  private Parameter parameter(String limit, Bounds bounds) {
    Evidence typed =
        new Evidence(
            Place.NOWHERE,
            bounds.describe(info(limit).unit()),
            new Credit(Credit.Origin.TYPED, Text.of("reflow:paste.paste")));
    // Definitions reads these words as it does a sheet's.
    Reading reading =
        Reading.of(bounds, typed)
            .under(limit.equals("time-at-peak") ? "within 5 °C of the measured peak" : "");
    return Parameter.extracted(alloy.prefix() + limit.replace('-', '_'), reading, List.of());
  }

  private static Bounds range(String limit, String text) {
    String[] ends = text.split("\\.\\.|(?<=.)[-–~～]|\\bto\\b", -1);
    if (ends.length == 1 && CEILINGS.contains(limit)) {
      ends = new String[] {"", text};
    }
    ends[0] = ends[0].strip().equals("0") ? "" : ends[0];
    String unit = info(limit).unit();
    if (ends.length == 2
        && Stream.of(ends).allMatch(end -> end.isBlank() || number(end, unit).isPresent())) {
      Bounds bounds =
          Bounds.of(number(ends[0], unit).orElse(null), null, number(ends[1], unit).orElse(null));
      if (!bounds.isEmpty() && bounds.isOrdered()) {
        return bounds;
      }
    }
    throw new BadInputException(Text.of("reflow:paste.must_min_max_min", limit, unit, text));
  }

  private static Optional<Double> number(String text, String unit) {
    return Amount.positive(text, unit);
  }
}
