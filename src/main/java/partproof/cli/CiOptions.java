package partproof.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.ci.CiFormat;
import partproof.ci.WaiverFile;
import partproof.ci.Waiving;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.report.Report;
import partproof.report.Waiver;
import partproof.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Waivers and result files. {@link #addTo} gives them to every command that judges. */
final class CiOptions {
  private static final List<String> JUDGING = List.of("check", "compare", "quote", "bench");

  @Option(names = "--junit", paramLabel = "FILE")
  private @Nullable Path junit;

  @Option(names = "--sarif", paramLabel = "FILE")
  private @Nullable Path sarif;

  @Option(names = "--waivers", paramLabel = "FILE")
  private @Nullable Path waivers;

  @Option(names = "--no-waivers")
  private boolean noWaivers;

  CommandLine addTo(CommandLine root) {
    JUDGING.stream()
        .flatMap(name -> Stream.ofNullable(root.getSubcommands().get(name)))
        .forEach(this::addToLeaves);
    return root;
  }

  private void addToLeaves(CommandLine command) {
    if (command.getSubcommands().isEmpty()) {
      command.addMixin("ci", this);
    }
    command.getSubcommands().values().stream().distinct().forEach(this::addToLeaves);
  }

  Report waive(Report report, GivenPaths paths) {
    if (noWaivers && waivers != null) {
      throw new BadInputException(Text.of("cli:ci_options.give_waivers_no_waivers"));
    }
    Optional<Path> file =
        Optional.ofNullable(waivers).or(() -> paths.input().flatMap(CiOptions::beside));
    return noWaivers || file.isEmpty()
        ? report
        : Waiving.apply(report, WaiverFile.read(InputFile.read(file.get())), Waiver.today());
  }

  private static Optional<Path> beside(Path input) {
    return Optional.of(
            Files.isDirectory(input)
                ? input.resolve("partproof" + WaiverFile.SUFFIX)
                : input.resolveSibling(input.getFileName() + WaiverFile.SUFFIX))
        .filter(Files::exists);
  }

  void write(String check, Report report, GivenPaths paths) {
    if (junit != null) {
      replace(junit, CiFormat.JUNIT, check, report, paths);
    }
    if (sarif != null) {
      replace(sarif, CiFormat.SARIF, check, report, paths);
    }
  }

  /** A build runs again and again, so an earlier result gives way. Nothing else does. */
  private static void replace(
      Path file, CiFormat format, String check, Report report, GivenPaths paths) {
    String input = paths.input().filter(Files::isRegularFile).map(GivenPaths::relative).orElse("");
    try {
      if (Files.isRegularFile(file) && !isResult(file, format)) {
        throw new BadInputException(Text.of("cli:ci_options.already_exists_no_earlier", file));
      }
      Path folder = file.getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.write(file, format.write(check, input, paths.subjects(), paths.withPaths(report)));
    } catch (IOException e) {
      throw new BadInputException(Text.of("cli:ci_options.cannot_written", file), e);
    }
  }

  private static boolean isResult(Path file, CiFormat format) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      String head = new String(in.readNBytes(300), StandardCharsets.UTF_8);
      return head.isEmpty()
          || head.contains(
              format == CiFormat.JUNIT ? "<testsuites name=\"partproof" : "/sarif-schema-");
    }
  }
}
