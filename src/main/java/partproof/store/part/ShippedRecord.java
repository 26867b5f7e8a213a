package partproof.store.part;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.function.Uncheck;
import partproof.input.InputFile;

/**
 * A shipped part record, of which only the head has been read. Every command lists them all, and
 * parses few.
 *
 * @param head the lines before its parameters: its number, its source and its variants
 */
record ShippedRecord(String name, String head, IOSupplier<InputStream> content) {
  private static final Pattern VARIANT = Pattern.compile("\n- \\{?mpn: ['\"]?([^,}'\"\n]+)");
  private static final String NUMBER = "\nmpn:";

  static ShippedRecord of(String name, IOSupplier<InputStream> content) {
    return new ShippedRecord(name, Uncheck.get(() -> head(content.get())), content);
  }

  private static String head(InputStream in) throws IOException {
    try (BufferedReader text =
        new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8))) {
      return text.lines()
          .takeWhile(line -> !line.startsWith("parameters:"))
          .collect(Collectors.joining("\n", "\n", "\n"));
    }
  }

  InputFile file() {
    return Uncheck.get(
        () -> {
          try (InputStream in = content.get()) {
            return InputFile.of(name, in);
          }
        });
  }

  String number() {
    int start = head.indexOf(NUMBER) + NUMBER.length();
    String number = head.substring(start, head.indexOf('\n', start)).strip();
    // Only a quoted number needs the parser.
    return Character.isLetterOrDigit(number.charAt(0)) ? number : Yamls.read(number).asText();
  }

  List<String> variants() {
    return VARIANT.matcher(head).results().map(at -> at.group(1)).toList();
  }
}
