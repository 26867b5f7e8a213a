package partproof.board.read;

import java.util.regex.Pattern;
import partproof.board.model.Board;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.text.Text;

/** Reads a board or a netlist, telling its kind from its content. */
public final class BoardFiles {
  private static final int HEAD_BYTES = 4096;

  private BoardFiles() {}

  /** Refuses, with what to do instead, any file that does not give components and their nets. */
  public static Board read(InputFile file) {
    String name = file.name();
    OtherFiles.refuseBinary(file);
    String head = file.unicodeHead(HEAD_BYTES);
    OtherFiles.refuseText(name, head);
    Board board;
    if (opens(head, "\\(\\s*kicad_pcb\\b")) {
      board = KicadBoard.read(name, file.utf8());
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
    if (board.components().isEmpty()) {
      throw new BadInputException(Text.of("board.read:board_files.no_components", name));
    }
    return board;
  }

  private static boolean opens(String head, String start) {
    return Pattern.compile("\\s*+(?:#.*+\\s*+)*+" + start).matcher(head).lookingAt();
  }
}
