package partproof.input.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.tika.parser.txt.CharsetDetector;
import org.apache.tika.parser.txt.CharsetMatch;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.text.Text;

/** The encodings of users' text: named by the user, fixed by the format, or detected. */
public final class Encodings {
  /** How much of a log or a capture the detector sees. Their words are in their headings. */
  public static final int HEAD_BYTES = 1 << 15;

  /** Two characters of GB 2312, as bytes. No Western word has four such letters in a row. */
  private static final Pattern CHINESE_WORD = Pattern.compile("(?:[\\xB0-\\xF7][\\xA1-\\xFE]){2}");

  private Encodings() {}

  /** Null if the name is empty, which leaves the choice to the detector. */
  public static @Nullable Charset named(@Nullable String name) {
    try {
      return name == null || name.isBlank() ? null : Charset.forName(name.strip());
    } catch (IllegalArgumentException e) {
      throw new BadInputException(Text.of("input.text:encodings.unknown", name), e);
    }
  }

  /** The reverse of {@link #named}. */
  public static String nameOf(@Nullable Charset named) {
    return named == null ? "" : named.name();
  }

  /**
   * A short text fits several encodings, so the code page of the user's language is favoured. But a
   * Chinese word outranks that: read as Latin, a BOM's 不贴 would fit a part that is not fitted.
   */
  public static Charset detect(String name, byte[] bytes) {
    String raw = new String(bytes, StandardCharsets.ISO_8859_1);
    boolean chinese = raw.indexOf(0) < 0 && CHINESE_WORD.matcher(raw).find();
    return detect(name, bytes, chinese ? "GB18030" : Text.of("input.text:encodings.code_page"));
  }

  public static Charset detect(String name, byte[] bytes, String favoured) {
    // Tika ranks by common runs of letters, which can put EBCDIC above a log in plain ASCII, and
    // Latin-1 above flawless UTF-8 with a single "µ". It offers no setting against either.
    return Stream.of(
            new CharsetDetector(bytes.length + 1)
                .setDeclaredEncoding(favoured)
                .setText(bytes)
                .detectAll())
        .sorted(Comparator.comparing(match -> !isFlawlessUtf8(match)))
        .map(CharsetMatch::getName)
        .filter(encoding -> !encoding.matches("IBM[45].*") && Charset.isSupported(encoding))
        .findFirst()
        .map(Charset::forName)
        .orElseThrow(() -> new BadInputException(Text.of("input.text:encodings.undetected", name)));
  }

  private static boolean isFlawlessUtf8(CharsetMatch match) {
    return match.getName().equals("UTF-8") && match.getConfidence() >= 80;
  }

  /** For a format that is always in Unicode: UTF-8, unless a byte order mark says otherwise. */
  public static Charset unicodeForm(byte[] bytes) {
    try (BOMInputStream in =
        BOMInputStream.builder()
            .setByteArray(bytes)
            .setByteOrderMarks(
                ByteOrderMark.UTF_16LE,
                ByteOrderMark.UTF_16BE,
                ByteOrderMark.UTF_32LE,
                ByteOrderMark.UTF_32BE)
            .get()) {
      return in.hasBOM() ? Charset.forName(in.getBOMCharsetName()) : StandardCharsets.UTF_8;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether every byte belongs to a character. Holds no copy of the text. */
  public static boolean fits(byte[] bytes, Charset charset) {
    try (Reader in = new InputStreamReader(new ByteArrayInputStream(bytes), charset.newDecoder())) {
      in.transferTo(Writer.nullWriter());
      return true;
    } catch (IOException malformed) {
      return false;
    }
  }

  /** As a report names it: empty if UTF-8 gives the same text, as it does for plain ASCII. */
  public static String label(byte[] bytes, Charset charset) {
    return charset.equals(StandardCharsets.UTF_8)
            || new String(bytes, charset).equals(new String(bytes, StandardCharsets.UTF_8))
        ? ""
        : charset.name();
  }
}
