package partproof.project;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import partproof.board.model.Board;
import partproof.board.model.Component;
import partproof.board.read.BoardFiles;
import partproof.board.read.SchematicFiles;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.ListedFile;
import partproof.text.Message;
import partproof.text.Text;

/** The board of a project, as opposed to its schematic, netlists, backups and panels. */
public record ProjectBoard(InputFile file, Board board) {
  /** Those that say more come first. */
  private static final List<Pattern> FORMATS =
      List.of(
          Pattern.compile("(?i)\\.(?:kicad_pcb|brd|json)$"),
          SchematicFiles.NAME,
          Pattern.compile("(?i)\\.(?:net|xml)$"),
          Pattern.compile("(?i)\\.(?:ipc|d356|356)$"));

  /** Much else is kept in files of these kinds, so their start must show a board. */
  private static final Pattern ANY_DATA = Pattern.compile("(?i)\\.(?:json|xml)$");

  private static final Pattern BOARD_DATA = Pattern.compile("\"docType\"\\s*:\\s*\"?3|<export\\b");

  /** How the formats that are read begin. A file of another editor may share their extensions. */
  private static final Pattern READABLE =
      Pattern.compile("\\s*(?:\\(\\s*(?:kicad_|export)|[<{]|PK)");

  private static final int HEAD_BYTES = 4096;

  /** Files that come near to a board. The reader's refusal says what to export from each. */
  private static final Pattern NEAR =
      Pattern.compile(
          "(?i)\\.(?:brd|kicad_pcb|sch|net|pcbdoc|epro2?|eprj|epcb|gbr|gtl|kicad_pro)$");

  static final Pattern BACKUP =
      Pattern.compile(
          "(?i)(?:^|[-_/ .])(?:backups?|bak|autosave)(?:[-_/ .]|$)|(?:^|/)_saved_|-save\\.kicad_pcb$");
  private static final Pattern PANEL = Pattern.compile("(?i)panel");
  private static final int MOST_NAMED = 12;

  /** With {@code chosen} empty, the only board. Throws if there is none, or there are several. */
  public static ProjectBoard in(ProjectFiles files, String chosen) {
    if (!chosen.isEmpty()) {
      return read(whole(files.named(chosen), SchematicFiles.of(files.all())).read());
    }
    List<ProjectBoard> boards = all(files);
    if (boards.size() > 1) {
      throw new BadInputException(
          Text.of(
              "project:project_board.several_boards_choose_one",
              files.name(),
              Message.either(boards.stream().map(ProjectBoard::path).toList())));
    }
    return boards.stream().findFirst().orElseThrow(() -> none(files));
  }

  /** Those that a person may choose between. */
  public static List<ProjectBoard> all(ProjectFiles files) {
    List<ProjectBoard> unwired = List.of();
    for (Pattern format : FORMATS) {
      List<ListedFile> found =
          files.matching(format).stream()
              .filter(file -> !ANY_DATA.matcher(file.path()).find() || isBoardData(file))
              .toList();
      if (!found.isEmpty()) {
        List<ListedFile> current = preferring(found, file -> !BACKUP.matcher(file.path()).find());
        List<ProjectBoard> boards =
            boards(format.equals(SchematicFiles.NAME) ? rootSheets(current, files) : current);
        if (boards.stream().anyMatch(ProjectBoard::isWired)) {
          return boards;
        }
        // Before layout, a project has an empty board beside its schematic.
        unwired = unwired.isEmpty() ? boards : unwired;
      }
    }
    return unwired;
  }

  public String path() {
    return board.file();
  }

  private static List<ListedFile> rootSheets(List<ListedFile> sheets, ProjectFiles files) {
    SchematicFiles schematics = SchematicFiles.of(files.all());
    Set<String> roots =
        Set.copyOf(schematics.roots(sheets.stream().map(ListedFile::path).toList()));
    return sheets.stream()
        .filter(sheet -> roots.contains(sheet.path()))
        .map(root -> whole(root, schematics))
        .toList();
  }

  /** A schematic comes with the sheets that it includes. */
  private static ListedFile whole(ListedFile file, SchematicFiles schematics) {
    return SchematicFiles.NAME.matcher(file.path()).find()
        ? new ListedFile(file.path(), file.size(), () -> schematics.packed(file.path()))
        : file;
  }

  private static ProjectBoard read(InputFile file) {
    return new ProjectBoard(file, BoardFiles.read(file));
  }

  static boolean isBoardData(ListedFile file) {
    return ANY_DATA.matcher(file.path()).find()
        && file.size() > 0
        && file.size() <= InputFile.MAX_BYTES
        && BOARD_DATA.matcher(file.read().unicodeHead(HEAD_BYTES)).find();
  }

  /** A damaged board is refused, since its schematic or backup may not be what gets built. */
  private static List<ProjectBoard> boards(List<ListedFile> files) {
    Map<String, ProjectBoard> distinct = new LinkedHashMap<>();
    for (ListedFile listed : files.stream().filter(file -> file.size() > 0).toList()) {
      InputFile file = listed.read();
      try {
        distinct.computeIfAbsent(files.size() > 1 ? file.sha256() : "", first -> read(file));
      } catch (BadInputException e) {
        String empty = Text.of("board.read:board_files.no_components", file.name());
        if (READABLE.matcher(file.unicodeHead(HEAD_BYTES)).lookingAt()
            && !empty.equals(e.getMessage())) {
          throw e;
        }
      }
    }
    List<ProjectBoard> wired = preferring(List.copyOf(distinct.values()), ProjectBoard::isWired);
    return preferring(wired, each -> wired.stream().noneMatch(each::isPanelOf));
  }

  /** A keyboard's plates and a logo are drawn as boards too. */
  private boolean isWired() {
    return board.components().stream().filter(each -> each.nets().size() > 1).count() > 1;
  }

  /** Its name alone does not show it, as a front panel is a board of its own. */
  private boolean isPanelOf(ProjectBoard other) {
    int mine = board.components().size();
    int theirs = other.board.components().size();
    boolean repeats =
        board.components().stream().filter(each -> each.copy() > 1).count() >= theirs * 0.8;
    boolean named = PANEL.matcher(file.name()).find() && !PANEL.matcher(other.file.name()).find();
    return (named ? mine >= theirs : repeats && mine > theirs)
        && values().containsAll(other.values());
  }

  private Set<String> values() {
    return board.components().stream()
        .filter(each -> each.nets().size() > 1)
        .map(Component::value)
        .collect(Collectors.toSet());
  }

  private static <T> List<T> preferring(List<T> all, Predicate<T> wanted) {
    List<T> some = all.stream().filter(wanted).toList();
    return some.isEmpty() ? all : some;
  }

  private static BadInputException none(ProjectFiles files) {
    Map<String, Long> kinds =
        files.all().stream()
            .map(file -> file.path().replaceFirst("(?s).*/", "").replaceFirst("(?s).+\\.", "*."))
            .collect(Collectors.groupingBy(kind -> kind, TreeMap::new, Collectors.counting()));
    List<String> found =
        kinds.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .limit(MOST_NAMED)
            .map(kind -> kind.getValue() + " × " + kind.getKey())
            .toList();
    BadInputException refusal =
        new BadInputException(
            found.isEmpty()
                ? Text.of("project:project_board.no_board_nor_any", files.name())
                : Text.of("project:project_board.no_board_holds", files.name(), found));
    refusal.add(
        files.matching(NEAR).stream()
            .findFirst()
            .map(ProjectBoard::advice)
            .orElse(Message.of("project:project_board.add_kicad_board_schematic")));
    return refusal;
  }

  private static Message advice(ListedFile near) {
    try {
      read(near.read());
      return Message.of("project:project_board.name_board", near.path());
    } catch (BadInputException e) {
      return Message.verbatim(String.valueOf(e.getMessage()));
    }
  }
}
