package partproof.datasheet.drawing;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.layout.Word;
import partproof.datasheet.pins.PinRoles;
import partproof.part.Box;
import partproof.part.Pin;

/** Mends what recognition does to the short labels of a drawing. */
public final class Labels {
  /** Below this, a word is more likely a piece of the drawing. */
  private static final double NOISE = 0.3;

  private static final Pattern TEXT = Pattern.compile("[A-Za-z\\d]|\\p{IsHan}{2}");

  /** What is left of a pad's corners and edges. */
  private static final Pattern STROKES = Pattern.compile("[-.IlLJT]+|[EFrn]");

  private static final Pattern GLUED = Pattern.compile("([1-9])[.:-]?(\\D\\w+)|(\\w+\\D)([1-9])");

  private Labels() {}

  static List<Word> repaired(List<Word> words) {
    boolean bus = words.stream().anyMatch(word -> word.text().matches("D[23]"));
    return words.stream()
        .map(word -> word.recognised() ? withText(word, repaired(word.text(), bus)) : word)
        .filter(word -> !word.recognised() || !STROKES.matcher(word.text()).matches())
        .filter(
            word ->
                !word.recognised()
                    || (word.confidence() > NOISE && TEXT.matcher(word.text()).find()))
        .toList();
  }

  private static String repaired(String read, boolean bus) {
    String text =
        Normalizer.normalize(read, Normalizer.Form.NFKC)
            .replaceAll("^[\\[\\]|!'\"_,:口□]+|^\\.(?!\\d)|[\\[\\]|!'\"_,:口□]+$", "")
            .replaceAll("^[l1]/?[O0](?=\\d)|^[l1I]?/[O0o](?=\\d|$)", "I/O")
            .replace('З', '3')
            .replaceAll("0(?=UT)", "O")
            .replaceAll("(?<=^[-+]?)l(?=N)|(?<=^[DVCB]|^SD|^CK)l(?=N?\\d?$)", "I")
            .replaceAll("^([1-9]\\d?)[-.]$", "$1");
    text = bus ? text : text.replaceAll("^(S?D|CK?)0$", "$1O");
    // These letters look alike in both cases.
    return text.matches("(?i)v(?:cc|ss)|[a-z]*out[a-z]?\\d?") && text.matches("[A-Zcosuvwxz\\d]+")
        ? text.toUpperCase(Locale.ROOT)
        : text;
  }

  /** Parts a pin's number from a name that it touches, as in {@code 4DIN} and {@code GND5}. */
  public static List<Word> parted(List<Word> words) {
    return words.stream().flatMap(Labels::parted).toList();
  }

  private static Stream<Word> parted(Word word) {
    Matcher glued = GLUED.matcher(word.text());
    if (!glued.matches()) {
      return Stream.of(word);
    }
    int at = glued.group(1) != null ? 1 : 3;
    if (role(glued.group(at == 1 ? 2 : 3)) == Pin.Role.OTHER) {
      return Stream.of(word);
    }
    Box box = word.direction().upright(word.box());
    double cut = box.left() + box.width() * glued.end(at) / word.text().length();
    double gap = box.height() * 0.1;
    return Stream.of(
        piece(word, glued.group(at), new Box(box.left(), box.top(), cut - gap, box.bottom())),
        piece(word, glued.group(at + 1), new Box(cut + gap, box.top(), box.right(), box.bottom())));
  }

  /** What a pin of this name does; {@code OTHER} for any word that is not known as one. */
  public static Pin.Role role(String name) {
    return PinRoles.named(FoldedText.of(name));
  }

  private static Word piece(Word word, String text, Box upright) {
    return new Word(
        text, word.direction().onPage(upright), word.direction(), word.barred(), word.confidence());
  }

  static Word withText(Word word, String text) {
    return new Word(text, word.box(), word.direction(), word.barred(), word.confidence());
  }
}
