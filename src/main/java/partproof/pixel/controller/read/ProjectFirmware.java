package partproof.pixel.controller.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.ListedFile;
import partproof.input.SecretFiles;
import partproof.input.archive.SourceTree;
import partproof.pixel.controller.ControllerOptions;
import partproof.project.Notes;
import partproof.project.ProjectFiles;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.text.Message;

/** Finds the program that drives a project's LEDs. */
public final class ProjectFirmware {
  /** A library's examples drive LEDs too, but not this board's. */
  private static final Pattern BORROWED =
      Pattern.compile(
          "(?i)(?:^|/)(?:libs?|libraries|examples?|tests?|build|vendor|third.?party|drivers|cmsis)/");

  private static final int MAX_SEARCHED = 500;

  /** A main file, and a tree of its own that knows what it includes. */
  private record Program(ListedFile main, SourceTree tree, boolean drivesLeds) {
    static Program read(ListedFile main, List<ListedFile> sources, ControllerOptions options) {
      SourceTree tree = SourceTree.of(main.read(), sources);
      return new Program(
          main, tree, ConfigReaders.drivesLeds(tree, tree.open(main.path()), options));
    }

    boolean has(ListedFile file) {
      return file.path().equals(main.path()) || tree.wasIncluded(file.path());
    }

    InputFile packed(List<ListedFile> sources) {
      return SecretFiles.cleared(
          SourceTree.pack("firmware.zip", sources.stream().filter(this::has).toList()));
    }
  }

  private ProjectFirmware() {}

  /**
   * A ZIP of the program with the files that it includes, and without their secrets. A fault in it
   * goes to {@code notes} and does not stop the board's check, unless a person chose the file.
   */
  public static Optional<InputFile> in(
      ProjectFiles files, String chosen, Map<String, String> typed, List<Finding> notes) {
    ControllerOptions options = ControllerOptions.parse(typed);
    List<ListedFile> sources =
        SourceTree.sources(files.all()).stream().map(ProjectFirmware::byName).toList();
    if (!chosen.isEmpty()) {
      return Optional.of(Program.read(files.named(chosen), sources, options).packed(sources));
    }
    List<ListedFile> mains =
        SourceTree.sources(files.matching(ConfigReaders.SOURCE)).stream()
            .filter(file -> !BORROWED.matcher(file.path()).find())
            .toList();
    if (mains.size() > MAX_SEARCHED) {
      notes.add(
          Notes.open(
              "firmware",
              Message.of(
                  "controller.read:project_firmware.no_firmware_checked_there", MAX_SEARCHED)));
      return Optional.empty();
    }
    List<Program> programs = new ArrayList<>();
    for (ListedFile main : mains) {
      try {
        Program program = Program.read(main, sources, options);
        // A sketch's tabs include each other, and are one program.
        if (program.drivesLeds() && programs.stream().noneMatch(other -> other.has(main))) {
          programs.removeIf(other -> program.has(other.main()));
          programs.add(program);
        }
      } catch (BadInputException e) {
        notes.add(Notes.unreadable(main.path(), e));
      }
    }
    if (programs.size() > 1) {
      List<String> paths = programs.stream().map(program -> program.main().path()).toList();
      notes.add(
          Notes.open(
              "firmware",
              Message.of(
                  "controller.read:project_firmware.no_firmware_checked_several",
                  Message.either(paths))));
      return Optional.empty();
    }
    return programs.stream().findFirst().map(program -> program.packed(sources));
  }

  /** The readers know a file by its name alone. */
  private static ListedFile byName(ListedFile file) {
    return new ListedFile(
        file.path(),
        file.size(),
        () -> {
          InputFile read = file.read();
          return InputFile.of(FilenameUtils.getName(file.path()), read.bytes())
              .in(read.namedEncoding());
        });
  }

  /** The report with each source file named by its path in the project. */
  public static Report withPaths(Report report, SourceTree tree) {
    Map<String, String> paths = new HashMap<>();
    for (String path : tree.starts()) {
      paths.merge(FilenameUtils.getName(path), path, (one, other) -> FilenameUtils.getName(path));
    }
    return new Report(
        report.read(),
        report.parts(),
        report.findings().stream()
            .map(
                finding ->
                    finding.location() == null
                        ? finding
                        : finding.at(
                            paths.getOrDefault(
                                finding.location().file(), finding.location().file()),
                            finding.location().line()))
            .toList());
  }
}
