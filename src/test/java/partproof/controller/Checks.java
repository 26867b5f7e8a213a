package partproof.controller;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import partproof.input.InputFile;
import partproof.part.Bounds;
import partproof.part.Datasheet;
import partproof.part.Evidence;
import partproof.part.Figure;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Place;
import partproof.part.Reading;
import partproof.part.Revisions;
import partproof.part.Source;
import partproof.report.Finding;
import partproof.report.Report;

/** Parts, configurations and reports for the controller tests. */
final class Checks {
  private static final Evidence SHEET = new Evidence(Place.line(1), "test");

  private Checks() {}

  /** Each value is "key=text" or "key=min/typ/max"; alternatives follow a bar. */
  static Part part(String revision, String... values) {
    List<Parameter> parameters = new ArrayList<>();
    for (String value : values) {
      String[] keyAndRest = value.split("=", 2);
      List<Reading> readings =
          Stream.of(keyAndRest[1].split("\\|", -1)).map(Checks::reading).toList();
      parameters.add(
          Parameter.extracted(
              keyAndRest[0], readings.get(0), readings.subList(1, readings.size())));
    }
    return new Part(
        "EX-1",
        revision,
        new Source("ex.txt", "0"),
        new Datasheet(parameters, List.of(), List.of()));
  }

  private static Reading reading(String text) {
    String[] parts = text.replace("!", "").split("/", -1);
    if (parts.length == 1) {
      return Reading.of(text, SHEET);
    }
    Figure[] figures =
        Stream.of(parts).map(p -> p.isEmpty() ? null : Figure.parse(p)).toArray(Figure[]::new);
    Reading reading = Reading.of(new Bounds(figures[0], figures[1], figures[2]), SHEET);
    return text.endsWith("!") ? reading.asImplausible() : reading;
  }

  /** JSON may be written with single quotes. Options are names and values in turn. */
  static Report run(String json, Part part, String... options) {
    return runAll(json, part == null ? null : new Revisions(part, List.of()), options);
  }

  static Report runAll(String json, Revisions revisions, String... options) {
    Map<String, String> given = new HashMap<>();
    for (int i = 0; i < options.length; i += 2) {
      given.put(options[i], options[i + 1]);
    }
    InputFile file =
        InputFile.of("cfg.json", json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    return ControllerCheck.run(file, revisions, ControllerOptions.parse(given));
  }

  static Finding finding(Report report, String rule) {
    return report.findings().stream().filter(f -> f.rule().equals(rule)).findFirst().orElseThrow();
  }
}
