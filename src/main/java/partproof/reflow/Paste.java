package partproof.reflow;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import partproof.input.BadInputException;
import partproof.part.Bounds;
import partproof.part.Credit;
import partproof.part.Datasheet;
import partproof.part.DatasheetJson;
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
                        "a paste needs its liquidus in °C, such as 217"
                            + (melts.isBlank() ? "" : ", not '" + melts + "'")));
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
      throw new BadInputException(
          "a paste needs a peak in °C that starts at or above its liquidus, such as 235..250");
    }
    if (limits.containsKey("soak-time")
        && limits.getOrDefault("soak-temp", Bounds.NONE).figures().size() < 2) {
      throw new BadInputException("soak-time needs both ends of soak-temp, such as 150..200");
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

  public ObjectNode json() {
    ObjectNode json =
        JsonNodeFactory.instance.objectNode().put("name", name).put("alloy", alloy.label());
    json.set("liquidus", DatasheetJson.number(liquidus));
    limits.forEach(
        (limit, bounds) -> {
          ObjectNode range = json.putObject(limit.replace('-', '_'));
          Optional.ofNullable(bounds.min())
              .ifPresent(min -> range.set("min", DatasheetJson.number(min.constant())));
          Optional.ofNullable(bounds.max())
              .ifPresent(max -> range.set("max", DatasheetJson.number(max.constant())));
        });
    return json;
  }

  public static ObjectNode json(List<Paste> pastes) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.putArray("items").addAll(pastes.stream().map(Paste::json).toList());
    return json;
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
            new Credit(Credit.Origin.TYPED, "for the paste"));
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
    throw new BadInputException(
        limit + " must be MIN..MAX, MIN.. or ..MAX in " + unit + ", not '" + text + "'");
  }

  private static Optional<Double> number(String text, String unit) {
    return Amount.positive(text, unit);
  }
}
