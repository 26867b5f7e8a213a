package partproof.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import partproof.report.Report;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.ParseResult;

/**
 * The files that a command line names. Findings know a file by its name alone.
 *
 * @param input the first argument, if it is a file or a folder
 * @param subjects the files, parts and conditions that are checked; the same from one build to the
 *     next
 */
record GivenPaths(Optional<Path> input, List<Path> all, List<String> subjects) {
  private static final Set<String> SUBJECT_OPTIONS =
      Set.of("--part", "--bom", "--design", "--supply", "--logic", "--rail", "--paste", "--passes");

  static GivenPaths of(ParseResult parsed) {
    List<ArgSpec> arguments = new ArrayList<>(parsed.matchedPositionals());
    arguments.addAll(parsed.matchedOptions());
    return new GivenPaths(
        existing(parsed.matchedPositionals().stream().flatMap(GivenPaths::values).limit(1))
            .findFirst(),
        existing(arguments.stream().flatMap(GivenPaths::values)).toList(),
        Stream.concat(
                parsed.matchedPositionals().stream(),
                parsed.matchedOptions().stream()
                    .filter(option -> SUBJECT_OPTIONS.contains(option.longestName())))
            .flatMap(GivenPaths::values)
            .map(
                name ->
                    existing(Stream.of(name)).findFirst().map(GivenPaths::relative).orElse(name))
            .distinct()
            .toList());
  }

  private static Stream<String> values(ArgSpec argument) {
    return argument.stringValues().stream();
  }

  private static Stream<Path> existing(Stream<String> names) {
    return names.map(File::new).filter(File::exists).map(File::toPath);
  }

  /** From the working directory, which in a build is the checkout; absolute outside it. */
  static String relative(Path path) {
    Path here = Path.of("").toAbsolutePath();
    Path whole = path.toAbsolutePath().normalize();
    return (whole.startsWith(here) ? here.relativize(whole) : whole)
        .toString()
        .replace(File.separatorChar, '/');
  }

  Report withPaths(Report report) {
    return new Report(
        report.read(),
        report.parts(),
        report.findings().stream()
            .map(
                f ->
                    f.location() == null ? f : f.at(path(f.location().file()), f.location().line()))
            .toList());
  }

  private String path(String name) {
    Stream<String> given =
        all.stream().map(Path::toFile).filter(f -> f.getName().equals(name)).map(File::getPath);
    Stream<String> near =
        all.stream()
            .map(path -> path.toAbsolutePath().toFile())
            .flatMap(f -> Stream.of(new File(f, name), new File(f.getParentFile(), name)))
            .map(File::getPath);
    return existing(Stream.concat(given, near)).findFirst().map(GivenPaths::relative).orElse(name);
  }
}
