package partproof.pixel.controller;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.input.InputFile;
import partproof.input.ListedFile;
import partproof.input.archive.SourceTree;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.part.TestParts;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.Verdict;

/** Parts, configurations and reports for the controller tests. */
public final class Checks {
  private Checks() {}

  public static Part part(String revision, String... values) {
    return TestParts.part("EX-1", revision, values);
  }

  /** JSON may be written with single quotes. Options are names and values in turn. */
  public static Report run(String json, Part part, String... options) {
    return runAll(json, part == null ? null : new Revisions(part, List.of()), options);
  }

  static Report runAll(String json, Revisions revisions, String... options) {
    Map<String, String> given = new HashMap<>();
    for (int i = 0; i < options.length; i += 2) {
      given.put(options[i], options[i + 1]);
    }
    InputFile file =
        InputFile.of("cfg.json", json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    return check(
        SourceTree.of(file),
        FittedParts.named(revisions == null ? List.of() : List.of("EX-1"), name -> revisions),
        ControllerOptions.parse(given));
  }

  /** No test's report may have an unknown that does not say what it lacks. */
  private static Report check(SourceTree files, FittedParts parts, ControllerOptions options) {
    Report report = ControllerCheck.run(files, parts, options);
    assertThat(report.findings())
        .filteredOn(f -> f.verdict() == Verdict.UNKNOWN && f.missing() == null)
        .isEmpty();
    return report;
  }

  public static Finding finding(Report report, String rule) {
    return report.findings().stream().filter(f -> f.rule().equals(rule)).findFirst().orElseThrow();
  }

  /**
   * The first file is the main one. Files are names and texts in turn; options are "name=value".
   */
  public static Report files(Part part, List<String> options, String... files) {
    List<ListedFile> listed = new ArrayList<>();
    for (int i = 0; i < files.length; i += 2) {
      InputFile file = InputFile.of(files[i], files[i + 1].getBytes(StandardCharsets.UTF_8));
      listed.add(new ListedFile(files[i], file.bytes().length, () -> file));
    }
    SourceTree tree =
        listed.isEmpty()
            ? null
            : SourceTree.of(
                listed.size() == 1 ? listed.get(0).read() : SourceTree.pack("all.zip", listed));
    Map<String, String> given =
        options.stream().map(o -> o.split("=", 2)).collect(Collectors.toMap(o -> o[0], o -> o[1]));
    return check(
        tree,
        FittedParts.named(
            part == null ? List.of() : List.of("EX-1"), name -> new Revisions(part, List.of())),
        ControllerOptions.parse(given));
  }

  public static Report text(String text, Part part, String... options) {
    return files(part, List.of(options), "file", text);
  }

  /** "pixels order" of each output. */
  static String strips(String source, String... options) {
    return strips(text(source, null, options));
  }

  static String strips(Report report) {
    return outputs(report).stream()
        .map(output -> output.replaceFirst("^(\\S+ \\S+).*", "$1"))
        .collect(Collectors.joining("; "));
  }

  /** Each output as "pixels order bits t0h/t0l/t1h/t1l reset", with "-" for what is open. */
  public static List<String> outputs(Report report) {
    return report
        .read()
        .path("outputs")
        .valueStream()
        .map(
            o ->
                "%s %s %s %s/%s/%s/%s %s"
                    .formatted(
                        Stream.of(
                                "pixels",
                                "color_order",
                                "bits_per_pixel",
                                "t0h",
                                "t0l",
                                "t1h",
                                "t1l",
                                "reset")
                            .map(f -> o.path(f).asText("-"))
                            .toArray()))
        .toList();
  }
}
