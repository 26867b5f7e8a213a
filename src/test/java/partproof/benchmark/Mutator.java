package partproof.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Damages a file by its words, numbers and lines. Bytes are held as Latin-1 text. */
final class Mutator {
  private static final Pattern NUMBER = Pattern.compile("\\d++(?:\\.\\d++)?");
  private static final Pattern TOKEN = Pattern.compile("\\w++|[\\x80-\\xFF]{2,3}|[^\\w]");
  private static final Pattern LINE = Pattern.compile("[^\n]++\n?");
  private static final List<String> NUMBERS =
      List.of(
          ("0 -1 -0 1 255 65536 2147483647 2147483648 -2147483648 9223372036854775807 9999999"
                  + " 99999999999999999999 1e9 1e308 1e999 1e-320 1e999999999 NaN Infinity 0x 0xFFFFFFFFF"
                  + " 09 . 1. 1,5 1.2.3 0.0000001 1/0 1<<99 "
                  + "9".repeat(400))
              .split(" ", -1));
  private static final String SIGNS = "()[]{}<>\"'`,;:.-+*/\\#$&!%~=|? \t\n\r\0a1";

  private final Random random;
  private final int longestRun;

  /** {@code longestRun} is the most bytes that one repetition adds. */
  Mutator(long seed, int longestRun) {
    random = new Random(seed);
    this.longestRun = longestRun;
  }

  <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** {@code other} gives the pieces that are spliced in. */
  byte[] mutated(byte[] seed, byte[] other) throws IOException {
    String donor = new String(other, ISO_8859_1);
    UnaryOperator<String> damage =
        text -> {
          for (int left = 1 + random.nextInt(3); left > 0; left--) {
            text = once(text, donor.startsWith("PK") ? text : donor);
          }
          return text;
        };
    String text = new String(seed, ISO_8859_1);
    return text.startsWith("PK") && random.nextInt(10) > 0
        ? repacked(seed, damage)
        : damage.apply(text).getBytes(ISO_8859_1);
  }

  private String once(String text, String donor) {
    String sign = String.valueOf(SIGNS.charAt(random.nextInt(SIGNS.length())));
    return switch (random.nextInt(16)) {
      case 0, 1, 2, 3, 4 -> replaced(text, NUMBER, old -> any(NUMBERS));
      case 5 -> replaced(text, TOKEN, old -> "");
      case 6 -> replaced(text, TOKEN, old -> piece(donor, TOKEN));
      case 7 -> replaced(text, TOKEN, old -> old + sign);
      case 8 -> replaced(text, TOKEN, old -> old + run(sign) + sign);
      case 9 -> replaced(text, TOKEN, old -> run(old + sign) + old);
      case 10 -> replaced(text, LINE, old -> "");
      case 11 -> replaced(text, LINE, old -> old + piece(donor, LINE));
      case 12 -> replaced(text, LINE, this::run);
      case 13 -> text.substring(0, random.nextInt(text.length() + 1));
      case 14 -> replaced(text, TOKEN, old -> (char) random.nextInt(256) + old.substring(1));
      default -> {
        int from = random.nextInt(text.length() + 1);
        int to = Math.min(text.length(), from + 1 + random.nextInt(24));
        yield text.substring(0, from) + run(text.substring(from, to)) + text.substring(to);
      }
    };
  }

  /** Mostly short, since long runs take long. */
  private String run(String piece) {
    int bytes = random.nextInt(4) == 0 ? longestRun : 60;
    return piece.repeat(2 + bytes / Math.max(1, piece.length()));
  }

  private String piece(String text, Pattern kind) {
    List<MatchResult> all = kind.matcher(text).results().toList();
    return all.isEmpty() ? "" : any(all).group();
  }

  private String replaced(String text, Pattern kind, UnaryOperator<String> change) {
    List<MatchResult> all = kind.matcher(text).results().toList();
    if (all.isEmpty()) {
      return text;
    }
    MatchResult one = any(all);
    return text.substring(0, one.start()) + change.apply(one.group()) + text.substring(one.end());
  }

  /** Damage to the ZIP itself would stop at its checksums. */
  private byte[] repacked(byte[] zip, UnaryOperator<String> damage) throws IOException {
    Map<String, String> entries = new LinkedHashMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip), ISO_8859_1)) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        entries.put(entry.getName(), new String(in.readAllBytes(), ISO_8859_1));
      }
    }
    entries.compute(any(List.copyOf(entries.keySet())), (name, text) -> damage.apply(text));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes, ISO_8859_1)) {
      for (Map.Entry<String, String> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue().getBytes(ISO_8859_1));
      }
    }
    return bytes.toByteArray();
  }
}
