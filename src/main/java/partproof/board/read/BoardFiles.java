package partproof.board.read;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import partproof.board.model.Board;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.ListedFile;
import partproof.input.archive.ZipArchive;
import partproof.text.Message;
import partproof.text.Text;

/** Reads a board, a schematic or a netlist, telling its kind from its content. */
public final class BoardFiles {
  private static final int HEAD_BYTES = 4096;

  private BoardFiles() {}

  /** Refuses, with what to do instead, any file that does not give components and their nets. */
  public static Board read(InputFile file) {
    String name = file.name();
    if (isZippedSchematic(file)) {
      return ofRoot(name, ZipArchive.of(file).files(), SchematicFiles::read);
    }
    OtherFiles.refuseBinary(file);
    String head = file.unicodeHead(HEAD_BYTES);
    OtherFiles.refuseText(name, head);
    Board board;
    if (opens(head, "\\(\\s*kicad_pcb\\b")) {
      board = KicadBoard.read(name, file.utf8());
    } else if (isSchematic(file)) {
      board = SchematicFiles.of(file).read(name);
    } else if (opens(head, "\\(\\s*export\\b")) {
      board = KicadNetlist.read(name, file.utf8());
    } else if (opens(head, "(?:<[?!][^>]*+>\\s*+)*+<export\\b")) {
      board = KicadNetlist.readXml(name, file.unicodeText().stripLeading());
    } else if (opens(head, "<")) {
      board = EagleBoard.read(name, file.unicodeText().stripLeading());
    } else if (opens(head, "\\{")) {
      board = EasyEdaBoard.read(name, file.utf8());
    } else if (Ipc356.recognises(head)) {
      board = Ipc356.read(name, file.text());
    } else {
      throw OtherFiles.unknown(name);
    }
    return withComponents(board);
  }

  /** The file at this path. A schematic comes in one ZIP with the sheets that it includes. */
  public static InputFile withSheets(Path path, InputFile file) {
    return isSchematic(file)
        ? SchematicFiles.around(path, file).packed(file.name())
        : onlySheets(file);
  }

  /** A ZIP is cut down to its schematic, since a report's files are open to all who read it. */
  public static InputFile onlySheets(InputFile file) {
    return isZippedSchematic(file)
        ? ofRoot(file.name(), ZipArchive.of(file).files(), SchematicFiles::packed)
        : file;
  }

  /** The sheets of one schematic, sent singly, as one file. */
  public static InputFile together(List<ListedFile> sheets) {
    return ofRoot(Text.of("board.read:board_files.upload"), sheets, SchematicFiles::packed);
  }

  static Board withComponents(Board board) {
    if (board.components().isEmpty()) {
      throw new BadInputException(Text.of("board.read:board_files.no_components", board.file()));
    }
    return board;
  }

  static boolean isSchematic(InputFile file) {
    return new String(
            file.bytes(), 0, Math.min(file.bytes().length, 256), StandardCharsets.ISO_8859_1)
        .replace("\0", "")
        .matches("(?s)[^\\w(]*\\(\\s*kicad_sch\\b.*");
  }

  private static boolean isZippedSchematic(InputFile file) {
    return OtherFiles.zipLists(file, ".kicad_sch");
  }

  private static <T> T ofRoot(
      String name, List<ListedFile> listed, BiFunction<SchematicFiles, String, T> take) {
    SchematicFiles files = SchematicFiles.of(listed);
    List<String> roots =
        files.roots(
            listed.stream()
                .map(ListedFile::path)
                .filter(path -> SchematicFiles.NAME.matcher(path).find())
                .filter(path -> !path.contains("_autosave-"))
                .toList());
    if (roots.size() != 1) {
      throw new BadInputException(
          roots.isEmpty()
              ? Text.of("board.read:board_files.send_one_board_file")
              : Text.of(
                  "board.read:board_files.holds_several_schematics_give",
                  name,
                  Message.either(roots)));
    }
    return take.apply(files, roots.get(0));
  }

  private static boolean opens(String head, String start) {
    return Pattern.compile("\\s*+(?:#.*+\\s*+)*+" + start).matcher(head).lookingAt();
  }
}
