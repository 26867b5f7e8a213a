package partproof.board.read;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.text.Text;

/** Files that people take for a board, and what to export in their place. */
final class OtherFiles {
  // Each is the key of a sentence that takes the file's name.
  static final String EAGLE_SCHEMATIC = "board.read:other_files.eagle_schematic";
  static final String EASYEDA_SCHEMATIC = "board.read:other_files.easyeda_schematic";
  static final String LIBRARY = "board.read:other_files.library";
  private static final String EASYEDA_PRO = "board.read:other_files.easyeda_pro";

  private record Signature(String pattern, String refusal) {}

  private static final List<Signature> SIGNATURES =
      List.of(
          new Signature("\\A\\s*EESchema Schematic", "board.read:other_files.kicad_schematic"),
          new Signature("\\A\\s*(\\((kicad_symbol_lib|footprint|module)\\b|EESchema-LIB)", LIBRARY),
          new Signature(
              "\\A\\s*(PCBNEW-BOARD|(# |\\( \\{ )EESchema Netlist)",
              "board.read:other_files.old_kicad"),
          new Signature("\\A\\s*\\{\\s*\"board\"\\s*:", "board.read:other_files.kicad_project"),
          new Signature(
              "\\A\\s*(\\[\\s*\"DOCTYPE\"|\\{\\s*\"type\"\\s*:\\s*\"DOCHEAD\")", EASYEDA_PRO),
          new Signature("(?m)^(G04[ *]|%FS[LT]|%TF\\.|M48$)", "board.read:other_files.gerber"));

  private OtherFiles() {}

  static void refuseBinary(InputFile file) {
    byte[] bytes = file.bytes();
    String head = new String(bytes, 0, Math.min(bytes.length, 16), StandardCharsets.ISO_8859_1);
    if (head.startsWith("\020\200") || head.startsWith("\020\0")) {
      throw refusal(file.name(), "board.read:other_files.binary_eagle");
    }
    if (head.startsWith("SQLite format")) {
      throw refusal(file.name(), EASYEDA_PRO);
    }
    if (head.startsWith("PK\3\4")) {
      throw refusal(
          file.name(),
          zipLists(file, ".epcb") || zipLists(file, ".epru")
              ? EASYEDA_PRO
              : "board.read:other_files.archive");
    }
    if (head.startsWith("\320\317\021\340")) {
      throw refusal(file.name(), "board.read:other_files.altium");
    }
  }

  /** An archive ends with the names of its entries. */
  static boolean zipLists(InputFile file, String extension) {
    byte[] bytes = file.bytes();
    int tail = Math.min(bytes.length, 1 << 20);
    return new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1)
            .equals("PK\3\4")
        && new String(bytes, bytes.length - tail, tail, StandardCharsets.ISO_8859_1)
            .contains(extension);
  }

  static void refuseText(String name, String head) {
    for (Signature signature : SIGNATURES) {
      if (Pattern.compile(signature.pattern()).matcher(head).find()) {
        throw refusal(name, signature.refusal());
      }
    }
  }

  static BadInputException unknown(String name) {
    return refusal(name, "board.read:other_files.unknown");
  }

  static BadInputException refusal(String name, String key) {
    return new BadInputException(Text.of(key, name));
  }
}
