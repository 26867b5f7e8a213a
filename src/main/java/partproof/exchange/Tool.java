package partproof.exchange;

import java.util.Locale;
import java.util.stream.Stream;
import partproof.input.BadInputException;
import partproof.text.Message;
import partproof.text.Text;

/** A tool that parts can be exported for. */
public enum Tool {
  KICAD(KicadSymbols.LIBRARY + ".kicad_sym", 20_000),
  PARTDB("partdb.json", 5000),
  INVENTREE("inventree.zip", 5000);

  private final String fileName;
  private final int mostParts;

  Tool(String fileName, int mostParts) {
    this.fileName = fileName;
    this.mostParts = mostParts;
  }

  /** In any letter case, and with or without Part-DB's hyphen. */
  public static Tool named(String name) {
    return Stream.of(values())
        .filter(tool -> tool.label().equalsIgnoreCase(name.replace("-", "")))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    Text.of(
                        "exchange:tool.cannot_export_choose",
                        name,
                        Message.either(Stream.of(values()).map(Tool::label).toList()))));
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String fileName() {
    return fileName;
  }

  public int mostParts() {
    return mostParts;
  }
}
