package partproof.web.reports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import partproof.input.InputFile;
import partproof.web.Site;

/** The example's files, changed so that they leave something open. */
final class OpenBoards {
  static final String LED = "XL-5050RGBC-WS2812B";

  private OpenBoards() {}

  /** Its supply has a name that gives no voltage, and nothing on it gives one. */
  static Site.Upload lamp(String led) {
    Site.Upload lamp = example("lamp.kicad_pcb");
    return new Site.Upload(
        lamp.name(),
        lamp.content()
            .replace("+5V", "VLED")
            .replace("5V in", "Power")
            .replace("VBUS", "P1")
            .replace("USB", "PLUG")
            .replace(LED, led));
  }

  static InputFile file(Site.Upload upload) {
    return InputFile.of(upload.name(), upload.content().getBytes(StandardCharsets.UTF_8));
  }

  static Site.Upload example(String name) {
    try {
      return new Site.Upload(name, Files.readString(Path.of("docs/examples", name)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
