package partproof.datasheet.extract;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import partproof.datasheet.prose.Phrase;

/** The colour of one LED die. */
public enum Colour {
  RED,
  GREEN,
  BLUE,
  WHITE;

  private static final Map<Colour, Phrase> WORDS = phrases("{colour.%s}");
  private static final Map<Colour, Phrase> LETTERS = phrases("{letter.%s}");

  /** The one colour that these cells name. Empty if they name none or several. */
  public static Optional<Colour> namedIn(List<String> cells) {
    List<Colour> named =
        Arrays.stream(values()).filter(colour -> cells.stream().anyMatch(colour::isIn)).toList();
    return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  private boolean isIn(String cell) {
    return Objects.requireNonNull(WORDS.get(this)).isIn(cell)
        || Objects.requireNonNull(LETTERS.get(this)).isIn(cell);
  }

  private static Map<Colour, Phrase> phrases(String template) {
    Map<Colour, Phrase> phrases = new EnumMap<>(Colour.class);
    for (Colour colour : values()) {
      phrases.put(colour, Words.phrase(template.replace("%s", colour.label())));
    }
    return phrases;
  }
}
