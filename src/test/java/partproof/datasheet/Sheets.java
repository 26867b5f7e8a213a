package partproof.datasheet;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import partproof.app.part.Extraction;
import partproof.input.InputFile;
import partproof.part.Datasheet;

/** Reads a sheet written inline, and shows its parameters as short text. */
final class Sheets {
  private Sheets() {}

  static Datasheet read(String text) {
    return Extraction.READER.read(InputFile.of("sheet.md", text.getBytes(StandardCharsets.UTF_8)));
  }

  static Map<String, String> values(Datasheet sheet) {
    Map<String, String> values = new LinkedHashMap<>();
    sheet.parameters().forEach(p -> values.put(p.key(), p.describe()));
    return values;
  }

  /** The parameters of a sheet that has only a part number and this text. */
  static Map<String, String> valuesOf(String text) {
    Map<String, String> values = values(read("Part No.: EX-1234\n\n" + text));
    values.remove("mpn");
    values.remove("category");
    return values;
  }

  static List<String> findings(Datasheet sheet) {
    return sheet.findings().stream().map(f -> f.kind().rule() + " " + f.subject()).toList();
  }
}
