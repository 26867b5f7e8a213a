package partproof.web.controller;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.app.check.ControllerChecks;
import partproof.part.Figure;
import partproof.part.Reading;
import partproof.pixel.controller.advice.Suggestion;
import partproof.report.Finding;
import partproof.report.SavedReport;
import partproof.report.Verdict;
import partproof.web.draw.BitChart;
import partproof.web.draw.Picture;
import partproof.web.draw.Pulse;
import partproof.web.http.Links;
import partproof.web.http.Words;
import partproof.web.reports.ReportKind;

/** Draws the pulses of each output against the part's windows. */
public final class ControllerReport implements ReportKind {
  private static final List<String> TIMES = List.of("t0h", "t0l", "t1h", "t1l");

  @Override
  public String id() {
    return ControllerChecks.KIND;
  }

  @Override
  public String title() {
    return "Controller check";
  }

  /** Outputs that send the same pulses share a picture. */
  @Override
  public List<Picture> pictures(SavedReport saved) {
    Map<JsonNode, Set<String>> outputs = new LinkedHashMap<>();
    int number = 0;
    for (JsonNode output : saved.report().read().path("outputs")) {
      number++;
      // Where the file leaves the driver open, each that it could be is drawn.
      for (JsonNode sent : output.has("candidates") ? output.path("candidates") : List.of(output)) {
        ObjectNode times =
            sent.<ObjectNode>deepCopy().retain(TIMES).put("part", output.path("part").asText());
        List<String> drivers =
            output
                .path("candidates")
                .valueStream()
                .filter(
                    other ->
                        TIMES.stream().allMatch(time -> other.path(time).equals(sent.path(time))))
                .map(other -> other.path("driver").asText())
                .toList();
        outputs
            .computeIfAbsent(times, same -> new LinkedHashSet<>())
            .add(number + condition(drivers, output.path("candidates").size()));
      }
    }
    return outputs.entrySet().stream().map(e -> picture(saved, e.getKey(), e.getValue())).toList();
  }

  /** Nothing if every driver sends these pulses. */
  private static String condition(List<String> drivers, int ofAll) {
    return drivers.size() == ofAll
        ? ""
        : " with "
            + drivers.get(0)
            + (drivers.size() == 1 ? "" : " and " + (drivers.size() - 1) + " more");
  }

  @Override
  public Optional<String> again(SavedReport saved) {
    return Optional.of("/check/controller?report=" + saved.id());
  }

  @Override
  public List<Map.Entry<String, String>> links(SavedReport saved) {
    String firmware = saved.report().read().path("firmware").asText();
    String query =
        saved.report().parts().stream()
            .map(part -> "part=" + Links.encode(part))
            .collect(Collectors.joining("&"));
    boolean known = Suggestion.FIRMWARES.contains(firmware);
    JsonNode first = saved.report().read().at("/outputs/0");
    Map<String, String> options = new TreeMap<>(Map.of("pixels", first.path("pixels").asText()));
    if (known) {
      options.put("chip", first.path("chip").asText());
      options.put("library-version", first.path("version").asText());
    }
    // What the user typed outranks what the file implies.
    (known ? Stream.of("strip-order", "chip", "library-version") : Stream.of("strip-order"))
        .filter(name -> !saved.options().getOrDefault(name, "").isBlank())
        .forEach(name -> options.put(name, saved.options().getOrDefault(name, "")));
    String given =
        options.entrySet().stream()
            .map(option -> "&" + option.getKey() + "=" + Links.encode(option.getValue()))
            .collect(Collectors.joining());
    return query.isEmpty()
        ? List.of()
        : List.of(
            Map.entry(
                "Suggest settings",
                "/suggest?" + query + (known ? "&for=" + firmware : "") + given));
  }

  /** The parts as the form takes them. */
  static List<String> fitted(SavedReport saved) {
    List<String> parts =
        saved
            .report()
            .read()
            .path("outputs")
            .valueStream()
            .map(output -> output.path("part").asText())
            .toList();
    return parts.stream().distinct().count() <= 1
        ? parts.stream().limit(1).toList()
        : IntStream.range(0, parts.size())
            .filter(i -> !parts.get(i).isEmpty())
            .mapToObj(i -> (i + 1) + "=" + parts.get(i))
            .toList();
  }

  private static int outputIndex(Finding finding) {
    return Integer.parseInt("0" + finding.subject().replaceAll("\\D", "")) - 1;
  }

  private static Picture picture(SavedReport saved, JsonNode times, Set<String> outputs) {
    List<BitChart.Bit> bits =
        Stream.of("0", "1")
            .map(
                b ->
                    new BitChart.Bit(
                        b + " bit",
                        pulse(saved, times, "t" + b + "h"),
                        pulse(saved, times, "t" + b + "l")))
            .toList();
    return new Picture(
        (outputs.size() == 1 ? "Output " : "Outputs ") + String.join(", ", outputs),
        BitChart.of(bits),
        outputs.stream()
                .map(output -> read(saved, output.replaceFirst(" .*", "")))
                .distinct()
                .collect(Collectors.joining())
            + "The line is what the controller sends. Bands show where the part lets each edge lie.");
  }

  /** The count and the order, so that a reader can see that the file was understood. */
  private static String read(SavedReport saved, String number) {
    JsonNode output = saved.report().read().path("outputs").path(Integer.parseInt(number) - 1);
    return "Output %s: %s, %s. "
        .formatted(
            number,
            output.has("pixels")
                ? Words.count(output.path("pixels").asInt(), "pixel")
                : "length not known",
            output.path("color_order").asText("order not known"));
  }

  private static Pulse pulse(SavedReport saved, JsonNode times, String time) {
    String name = time.toUpperCase(Locale.ROOT);
    String key = "timing." + time;
    List<Reading> windows =
        saved.parts().stream()
            .filter(part -> part.reference().equals(times.path("part").asText()))
            .findFirst()
            .map(part -> Pulse.windows(part, key))
            .orElse(List.of());
    if (!times.path(time).isNumber()) {
      return new Pulse(name + " not known", null, windows);
    }
    double nanos = times.path(time).asDouble();
    String verdict =
        saved.report().findings().stream()
            .filter(
                f ->
                    f.rule().equals(key)
                        && saved
                            .report()
                            .read()
                            .at("/outputs/" + outputIndex(f) + "/part")
                            .equals(times.path("part"))
                        && f.found() instanceof Double found
                        && found == nanos)
            .map(Finding::verdict)
            .reduce(Verdict::worse)
            .map(worst -> " " + Words.sign(worst) + " " + worst.label())
            .orElse("");
    return new Pulse(name + " " + Figure.format(nanos) + " ns" + verdict, nanos, windows);
  }
}
