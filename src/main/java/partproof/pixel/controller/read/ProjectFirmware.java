package partproof.pixel.controller.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.ListedFile;
import partproof.input.SecretFiles;
import partproof.input.archive.SourceTree;
import partproof.pixel.controller.ControllerOptions;
import partproof.project.Notes;
import partproof.project.ProjectFiles;
import partproof.report.Finding;
import partproof.text.Message;

/** Finds the program that drives a project's LEDs. */
public final class ProjectFirmware {
  /** A library's examples drive LEDs too, but not this board's. */
  private static final Pattern BORROWED =
      Pattern.compile(
          "(?i)(?:^|/)(?:libs?|libraries|examples?|tests?|build|vendor|third.?party|drivers|cmsis)/");

  private static final int MAX_SEARCHED = 500;

  private ProjectFirmware() {}

  /**
   * A ZIP of the program with the files that it includes, and without their secrets. A fault in it
   * goes to {@code notes} and does not stop the board's check, unless a person chose the file.
   */
  public static Optional<InputFile> in(
      ProjectFiles files, String chosen, Map<String, String> typed, List<Finding> notes) {
    ControllerOptions options = ControllerOptions.parse(typed);
    if (!chosen.isEmpty()) {
      ListedFile file = files.named(chosen);
      SourceTree tree = tree(files, file);
      ConfigReaders.drivesLeds(tree, tree.open(file.path()), options);
      return Optional.of(packed(files, file, tree));
    }
    List<ListedFile> driving = new ArrayList<>();
    List<SourceTree> trees = new ArrayList<>();
    List<ListedFile> sources =
        SourceTree.sources(files.matching(ConfigReaders.SOURCE)).stream()
            .filter(file -> !BORROWED.matcher(file.path()).find())
            .toList();
    if (sources.size() > MAX_SEARCHED) {
      notes.add(
          Notes.open(
              "firmware",
              Message.of(
                  "controller.read:project_firmware.no_firmware_checked_there", MAX_SEARCHED)));
      return Optional.empty();
    }
    for (ListedFile file : sources) {
      try {
        SourceTree tree = tree(files, file);
        if (ConfigReaders.drivesLeds(tree, tree.open(file.path()), options)) {
          driving.add(file);
          trees.add(tree);
        }
      } catch (BadInputException e) {
        notes.add(Notes.unreadable(file.path(), e));
      }
    }
    List<ListedFile> programs = new ArrayList<>();
    for (int i = 0; i < driving.size(); i++) {
      // A sketch's tabs include each other, and are one program.
      String path = driving.get(i).path();
      SourceTree own = trees.get(i);
      programs.removeIf(
          earlier ->
              own.wasIncluded(earlier.path())
                  && !includes(trees.get(driving.indexOf(earlier)), path));
      if (programs.stream()
          .noneMatch(earlier -> includes(trees.get(driving.indexOf(earlier)), path))) {
        programs.add(driving.get(i));
      }
    }
    if (programs.size() > 1) {
      notes.add(
          Notes.open(
              "firmware",
              Message.of(
                  "controller.read:project_firmware.no_firmware_checked_several",
                  Message.either(programs.stream().map(ListedFile::path).toList()))));
      return Optional.empty();
    }
    return programs.stream()
        .findFirst()
        .map(file -> packed(files, file, trees.get(driving.indexOf(file))));
  }

  private static boolean includes(SourceTree tree, String path) {
    return tree.wasIncluded(path);
  }

  private static SourceTree tree(ProjectFiles files, ListedFile main) {
    return SourceTree.of(main.read(), SourceTree.sources(files.all()));
  }

  private static InputFile packed(ProjectFiles files, ListedFile main, SourceTree tree) {
    return SecretFiles.cleared(
        SourceTree.pack(
            "firmware.zip",
            files.all().stream()
                .filter(file -> file.equals(main) || tree.wasIncluded(file.path()))
                .toList()));
  }
}
