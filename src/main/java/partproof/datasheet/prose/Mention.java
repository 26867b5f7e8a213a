package partproof.datasheet.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.Notation;
import partproof.datasheet.extract.Quantity;
import partproof.datasheet.extract.Words;
import partproof.part.Bounds;
import partproof.part.Key;

/** A quantity with its unit inside prose, and where it stands in the folded text. */
public record Mention(Quantity quantity, int start, int end) {
  private static final String NUMBER = "\\d{1,6}(?:\\.\\d{1,4})?";
  private static final Phrase QUANTITY =
      Words.phrase(
          "(?:(?=[>≥])|(?<![\\d.^]|[a-wyz]|[a-z]-))(?:{at_least} ?)?\\(?(?:(?<![\\d%a-z)] ?)[+-])?"
              + NUMBER
              + "(?: ?{prose_unit}? ?" // 5°C - 30°C, 65 ± 5 °C, 240+0/-5 °C
              + "(?:[~±至到-]|to|\\+/-|\\+ ?\\d{1,2} ?[/\\\\]+ ?-) ?[+-]?"
              + NUMBER
              + "k?)?"
              + "\\)? ?(?<unit>{prose_unit})(?:(?<=° ?c|\\p{IsHan})|(?![a-wyz]))(?: ?{or_more})?"
              + "|(?<![a-z第每])(?<word>{number_word}) ?(?<wordUnit>{prose_unit})(?![a-z])");

  /** Of the words that may stand before a quantity's number, such as "not less than". */
  private static final int LONGEST_LEAD = 20;

  /** Quick to look for, and in every quantity. */
  private static final Phrase ANY_NUMBER =
      Words.phrase("[\\d一两二三四六半]|within a|one|two|three|four|six");

  private static final Map<String, String> NUMBER_WORDS =
      Map.ofEntries(
          Map.entry("a", "1"),
          Map.entry("one", "1"),
          Map.entry("一", "1"),
          Map.entry("two", "2"),
          Map.entry("两", "2"),
          Map.entry("二", "2"),
          Map.entry("three", "3"),
          Map.entry("三", "3"),
          Map.entry("four", "4"),
          Map.entry("四", "4"),
          Map.entry("six", "6"),
          Map.entry("六", "6"),
          Map.entry("半", "0.5"));

  public static List<Mention> findIn(String folded, int start, int end) {
    List<Mention> mentions = new ArrayList<>();
    Matcher number = ANY_NUMBER.pattern().matcher(folded).region(start, end);
    if (!ANY_NUMBER.mayBeIn(folded, start, end) || !number.find()) {
      return mentions;
    }
    int from = Math.max(start, number.start() - LONGEST_LEAD);
    Matcher m = QUANTITY.pattern().matcher(folded).region(from, end).useTransparentBounds(true);
    while (m.find()) {
      String word = m.group("word");
      String text = word == null ? m.group() : NUMBER_WORDS.get(word) + m.group("wordUnit");
      Notation.parse(text.replaceFirst("degree.*", "°c"))
          .ifPresent(q -> mentions.add(new Mention(q, m.start(), m.end())));
    }
    return mentions;
  }

  /** The bounds in the unit of {@code key}, with a lone figure taken as {@code lone}. */
  public Optional<Bounds> as(Key key, Bound lone) {
    return quantity.in(key.id(), null).map(lone::claimLone);
  }

  /** The first figure, in the unit of {@code key}; NaN if this measures something else. */
  public double number(Key key) {
    return quantity.in(key.id(), null).map(b -> b.figures().get(0).constant()).orElse(Double.NaN);
  }
}
