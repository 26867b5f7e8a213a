package partproof.datasheet.prose;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.datasheet.category.SheetCategory;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Words;
import partproof.part.Evidence;
import partproof.text.Text;

/** Lists the sentences on handling whose figures no reader took, so that a person can. */
public final class UnreadHandling {
  private static final int MAX_LISTED = 40;
  private static final Phrase HANDLING =
      Words.phrase(
          "{bake}|{opened}|{sealed}|{storage}|{shelf_life}|{card}|{second_pass}|{leftovers}|{on_paste}|{hand_solder}|{cleaning}|{potting}"
              + "|moisture|desiccant|\\bdr(?:y|ied)|\\bstored|used? within|防潮|吸湿|干燥|真空|存放|用完|(?:after|before) (?:solder|reflow)|焊接?[前后]");

  private static final Phrase RESTATED =
      Words.phrase("(?:小时|h|hours?|hrs) ?\\( ?\\d+ ?(?:天|days?)$");

  private static final Phrase BAKE = Words.phrase("{bake}");

  /** On other sheets than an LED's, "open" is mostly a drain and "stored" a byte. */
  private static final Phrase MOISTURE = Words.of(UnreadHandling.class).compile("{moisture_topic}");

  private static final Phrase TEST = Words.phrase("{stress_test}|jesd22|moisture resistance");

  private UnreadHandling() {}

  public static void list(List<Sentence> sentences, Claims claims) {
    Set<Evidence> read =
        claims.byKey().stream()
            .flatMap(List::stream)
            .flatMap(claim -> claim.reading().evidence().stream())
            .collect(Collectors.toSet());
    boolean lighting = SheetCategory.mayBeLighting(claims);
    sentences.stream()
        .filter(sentence -> lighting || (sentence.says(MOISTURE) && !sentence.says(TEST)))
        .filter(sentence -> sentence.hasQuantity() && isOnHandling(sentence))
        .flatMap(sentence -> unread(sentence, read))
        .distinct()
        .limit(MAX_LISTED)
        .forEach(
            quote ->
                claims.unread(
                    "handling",
                    Text.of(
                        "datasheet.prose:unread_handling.no_check_uses_since",
                        quote.text(),
                        quote.place().describe()),
                    quote));
  }

  /** A bake's figures may be the items of a list, under the sentence that names it. */
  private static boolean isOnHandling(Sentence sentence) {
    return sentence.says(HANDLING)
        || (sentence.follows(BAKE, 160) && !sentence.mentions("time").isEmpty());
  }

  /** A time is a limit in itself. A climate beside a figure that was read is only its condition. */
  private static Stream<Evidence> unread(Sentence sentence, Set<Evidence> read) {
    // "168 hours (7 days)" is one time.
    List<Evidence> times =
        sentence.mentions("time").stream()
            .filter(time -> !RESTATED.isIn(sentence.through(time, 8)))
            .map(sentence::quote)
            .toList();
    List<Evidence> climates =
        Stream.concat(
                quotes(sentence, "temperature").stream(), quotes(sentence, "humidity").stream())
            .toList();
    if (!times.isEmpty()) {
      return times.stream().filter(time -> !read.contains(time));
    }
    return climates.stream().anyMatch(read::contains) ? Stream.empty() : climates.stream().limit(1);
  }

  private static List<Evidence> quotes(Sentence sentence, String dimension) {
    return sentence.mentions(dimension).stream().map(sentence::quote).toList();
  }
}
