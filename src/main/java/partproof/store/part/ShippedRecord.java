package partproof.store.part;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import partproof.input.InputFile;
import partproof.part.Part;

/**
 * A shipped part record, of which only the head has been read. Every command lists them all, and
 * parses few.
 */
final class ShippedRecord {
  private static final Pattern VARIANT = Pattern.compile("\n- \\{?mpn: ['\"]?([^,}'\"\n]+)");
  private static final String NUMBER = "\nmpn:";

  private final String name;
  private final IOSupplier<InputStream> content;

  /** The lines before its parameters: its number, its source and its variants. */
  private final String head;

  private @Nullable InputFile file;
  private @Nullable Part part;

  ShippedRecord(String name, IOSupplier<InputStream> content) {
    this.name = name;
    this.content = content;
    head = Uncheck.get(() -> head(content.get()));
  }

  private static String head(InputStream in) throws IOException {
    try (BufferedReader text =
        new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8))) {
      return text.lines()
          .takeWhile(line -> !line.startsWith("parameters:"))
          .collect(Collectors.joining("\n", "\n", "\n"));
    }
  }

  String name() {
    return name;
  }

  synchronized InputFile file() {
    if (file == null) {
      try (InputStream in = content.get()) {
        file = InputFile.of(name, in);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return file;
  }

  synchronized Part part() {
    if (part == null) {
      part = PartRecord.read(file());
    }
    return part;
  }

  boolean cites(String sha256) {
    return head.contains(sha256);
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
