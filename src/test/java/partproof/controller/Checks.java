package partproof.controller;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import partproof.input.InputFile;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.part.TestParts;
import partproof.report.Finding;
import partproof.report.Report;

/** Parts, configurations and reports for the controller tests. */
final class Checks {
  private Checks() {}

  static Part part(String revision, String... values) {
    return TestParts.part("EX-1", revision, values);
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
