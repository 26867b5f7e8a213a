package partproof.web.http;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import partproof.input.InputFile;

/** The files of {@code docs/examples}, which ship in the jar. */
public final class Examples {
  private Examples() {}

  public static InputFile file(String name) throws IOException {
    try (InputStream in = Examples.class.getResourceAsStream("/examples/" + name)) {
      return InputFile.of(name, Objects.requireNonNull(in, name));
    }
  }
}
