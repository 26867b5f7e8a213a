package partproof.input.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;

/** Tells a text file's encoding from its bytes. */
public final class TextDecoder {
  private static final Charset GB18030 = Charset.forName("GB18030");
  private static final Charset BIG5 = Charset.forName("x-windows-950");
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Charset CYRILLIC = Charset.forName("windows-1251");
  private static final Charset JAPANESE = Charset.forName("windows-31j");
  private static final Charset KOREAN = Charset.forName("x-windows-949");
  private static final int SAMPLE = 20_000;

  /** Hangul fills two thirds of GB's everyday rows, so this much Chinese would stray from them. */
  private static final int MIN_DISTINCT_HANGUL = 24;

  /**
   * Fewer words show by their syllables: these are one in sixteen of those that share GB's rows.
   */
  private static final String COMMON_HANGUL =
      "가간값개거격결경계고공과관광구규그기나넥녹는다단대덴도동드등라량러레력로류름리마메면명모무문미발방백버번보부분비사상색서선설성세소수스시식신실아압양어업에연오온와요용우원위유은을음의이인일입자작장재저적전정제조주중지청체출치칩캐커코콘크타터트파판패페포표품프하한함항해형호화회";

  private static final int MIN_COMMON_HANGUL = 4;

  /** Chinese text is mostly everyday characters; bytes read in the wrong code page are not. */
  private static final double MIN_EVERYDAY_SHARE = 0.6;

  private TextDecoder() {}

  public static String decode(String name, byte[] bytes) {
    return cleaned(
        name,
        byUnicodeForm(name, bytes)
            .or(() -> byCodePage(bytes))
            .orElseThrow(
                () ->
                    new BadInputException(
                        name
                            + " is cut off, or not in UTF-8, UTF-16, GB18030, Big5 or Windows-1252; save it as UTF-8")));
  }

  /** See {@link InputFile#sourceCode}. */
  public static String decodeSource(String name, byte[] bytes, String joiningComment) {
    return cleaned(
        name,
        byUnicodeForm(name, bytes).orElseGet(() -> byAnyCodePage(name, bytes, joiningComment)));
  }

  /** A wrong guess only garbles comments and strings, as long as it moves none of their ends. */
  private static String byAnyCodePage(String name, byte[] bytes, String joiningComment) {
    Optional<String> known = byCodePage(bytes);
    String raw = cleaned(name, new String(bytes, StandardCharsets.ISO_8859_1));
    boolean chinese = known.filter(text -> text.length() < bytes.length).isPresent();
    if (!joiningComment.isEmpty()) {
      FalseBackslash.refuseAtEndOfComment(name, raw, joiningComment);
    }
    if (!chinese && strictly(bytes, JAPANESE).isPresent()) {
      FalseBackslash.refuseBeforeQuote(name, raw);
    }
    return known.orElseGet(() -> new String(bytes, looksJapanese(bytes) ? JAPANESE : CYRILLIC));
  }

  private static String cleaned(String name, String text) {
    if (isBinary(text)) {
      throw new BadInputException(name + " is a binary file, not text");
    }
    return text.replace("\uFEFF", "")
        .replaceAll("(?<!\r)\r++\n", "\n")
        .replace('\r', '\n')
        .replace("\u001A", "");
  }

  /** Whether decoding would change nothing but CRLF. */
  public static boolean isPlainUtf8(byte[] bytes) {
    boolean ascii = true;
    for (int i = 0; i < bytes.length; i++) {
      byte b = bytes[i];
      if (b < 0) {
        ascii = false;
      } else if (b < ' ' && b != '\n' && b != '\t') {
        if (b != '\r' || i + 1 == bytes.length || bytes[i + 1] != '\n') {
          return false;
        }
      }
    }
    if (ascii) {
      return true;
    }
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(SAMPLE);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return !result.isError() && !startsWith(bytes, 0xEF, 0xBB, 0xBF);
  }

  private static Optional<String> byUnicodeForm(String name, byte[] bytes) {
    Charset wide = wideForm(bytes);
    if (wide != null) {
      return Optional.of(
          strictly(bytes, wide)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          name + " is a binary file, or " + wide + " text that is cut off")));
    }
    Optional<String> utf8 = strictly(bytes, StandardCharsets.UTF_8);
    if (utf8.isEmpty() && isDamagedUtf8(bytes, 10)) {
      throw new BadInputException(name + " is UTF-8 text that is cut off or damaged");
    }
    return utf8;
  }

  private static @Nullable Charset wideForm(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16;
    }
    // Without a mark, UTF-16 shows by the zero byte beside each ASCII character.
    int[] zeros = new int[2];
    int length = Math.min(bytes.length, SAMPLE);
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most * 20 < length || Math.min(zeros[0], zeros[1]) * 4 >= most) {
      return null;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private static boolean isDamagedUtf8(byte[] bytes, int soundForEachBroken) {
    String lenient = new String(bytes, StandardCharsets.UTF_8);
    long broken = lenient.chars().filter(c -> c == 0xFFFD).count();
    return lenient.chars().filter(c -> c > 0x7F).count() - broken >= broken * soundForEachBroken;
  }

  private static Optional<String> byCodePage(byte[] bytes) {
    Optional<String> gb = strictly(bytes, GB18030);
    Optional<String> big5 = strictly(bytes, BIG5);
    double gbShare = gb.map(text -> everydayShare(text, GB18030)).orElse(0.0);
    double big5Share = big5.map(text -> everydayShare(text, BIG5)).orElse(0.0);
    String western = new String(bytes, WESTERN);
    if (isBinary(western)) {
      return Optional.of(western);
    }
    boolean foreign = looksCyrillic(bytes) || gb.filter(TextDecoder::looksKorean).isPresent();
    if (!foreign && Math.max(gbShare, big5Share) >= MIN_EVERYDAY_SHARE) {
      return gbShare >= big5Share ? gb : big5;
    }
    if (!foreign && looksWestern(western) && !looksJapanese(bytes) && !isDamagedUtf8(bytes, 1)) {
      return Optional.of(western);
    }
    return Optional.empty();
  }

  /** In Western text accented letters and signs stand alone; in Chinese they come in runs. */
  private static boolean looksWestern(String text) {
    return !Pattern.compile("[^\\x00-\\x7F]{6}").matcher(text).find();
  }

  /** Read as Windows-1251, Chinese has a capital in every other place, and so forms no words. */
  private static boolean looksCyrillic(byte[] bytes) {
    String text = new String(bytes, CYRILLIC);
    return Pattern.compile("[а-я]{3}").matcher(text).find()
        && !Pattern.compile("[а-я][А-Я]|[^\\x00-\\x7FА-яЁё]{2}").matcher(text).find()
        && !Pattern.compile("[A-Za-z][а-я]{3}|[а-я]{3}[A-Za-z]").matcher(text).find();
  }

  private static boolean looksKorean(String asGb) {
    int[] leads =
        asGb.codePoints()
            .filter(Character::isIdeographic)
            .distinct()
            .map(c -> Character.toString(c).getBytes(GB18030)[0] & 0xFF)
            .toArray();
    return IntStream.of(leads).allMatch(lead -> lead >= 0xB0 && lead <= 0xC8)
        && (leads.length >= MIN_DISTINCT_HANGUL || hasCommonHangul(asGb));
  }

  private static boolean hasCommonHangul(String asGb) {
    int[] syllables =
        new String(asGb.getBytes(GB18030), KOREAN)
            .chars()
            .filter(c -> c >= '가' && c <= '힣')
            .distinct()
            .toArray();
    long common = IntStream.of(syllables).filter(c -> COMMON_HANGUL.indexOf(c) >= 0).count();
    return common >= MIN_COMMON_HANGUL && common * 5 >= syllables.length * 4L;
  }

  /** Kana in Shift JIS have ASCII second bytes, and so would pass for Western text. */
  private static boolean looksJapanese(byte[] bytes) {
    return strictly(bytes, JAPANESE)
        .filter(text -> Pattern.compile("[ぁ-ヺ]{2}").matcher(text).find())
        .isPresent();
  }

  private static double everydayShare(String text, Charset charset) {
    int[] wide = text.codePoints().filter(c -> c > 0x7F).limit(SAMPLE).toArray();
    int everyday = 0;
    int asciiTrail = 0;
    for (int c : wide) {
      byte[] code = Character.toString(c).getBytes(charset);
      if (charset.equals(BIG5)) {
        asciiTrail += code.length == 2 && code[1] > 0 ? 1 : 0;
        everyday += isEverydayBig5(code) ? 1 : 0;
      } else {
        // GB18030 also holds traditional Chinese and Latin-1's signs.
        byte[] inBig5 = Character.toString(c).getBytes(BIG5);
        boolean traditional = code.length == 2 && code[1] < 0 && isEverydayBig5(inBig5);
        everyday += isEverydayGb(code) || traditional || (code.length == 4 && c < 0x2800) ? 1 : 0;
      }
    }
    // Windows-1252's "°C" and "µs" are also Big5 characters, each with an ASCII second byte.
    return asciiTrail * 10 > wide.length * 9 ? 0 : (double) everyday / wide.length;
  }

  private static boolean isEverydayGb(byte[] code) {
    if (code.length != 2 || (code[1] & 0xFF) < 0xA1) {
      return false;
    }
    int lead = code[0] & 0xFF;
    // Row A8 begins with the accented letters, as in "Müller".
    boolean accented = lead == 0xA8 && (code[1] & 0xFF) <= 0xBA;
    return accented
        || (lead >= 0xA1 && lead <= 0xA3)
        || lead == 0xA6
        || (lead >= 0xB0 && lead <= 0xD7);
  }

  private static boolean isEverydayBig5(byte[] code) {
    return code.length == 2 && (code[0] & 0xFF) >= 0xA1 && (code[0] & 0xFF) <= 0xC6;
  }

  private static boolean isBinary(String text) {
    long controls = text.chars().limit(SAMPLE).filter(c -> c < 9 || (c > 13 && c < 26)).count();
    return controls * 100 > Math.min(text.length(), SAMPLE);
  }

  public static Optional<String> strictly(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> (bytes[i] & 0xFF) == mark[i]);
  }
}
