package partproof.input.pdf;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An installed font for Chinese text whose own font the PDF does not embed. */
public final class ChineseFont {
  /** Simplified forms, which a Japanese or Korean font lacks. */
  private static final String SAMPLE = "电压规格书";

  private static final Pattern PREFERRED =
      Pattern.compile("Noto Sans CJK SC|Microsoft YaHei|PingFang SC");

  public static final Optional<Font> INSTALLED = find();

  private ChineseFont() {}

  private static Optional<Font> find() {
    try {
      return Stream.of(
              GraphicsEnvironment.getLocalGraphicsEnvironment()
                  .getAvailableFontFamilyNames(Locale.ROOT))
          .sorted(Comparator.comparing(name -> !PREFERRED.matcher(name).matches()))
          .map(name -> new Font(name, Font.PLAIN, 100))
          .filter(font -> font.canDisplayUpTo(SAMPLE) < 0)
          .findFirst();
    } catch (RuntimeException | LinkageError | InternalError | AWTError noFontsAtAll) {
      return Optional.empty();
    }
  }
}
