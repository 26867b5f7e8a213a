package partproof.pixel.sheet;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.prose.ProseReader;
import partproof.datasheet.prose.Sentence;
import partproof.part.Evidence;
import partproof.part.Key;
import partproof.part.Reading;

/** The colour order and the bits of one pixel, as notes and descriptions give them. */
final class ProtocolProse implements ProseReader {
  /** Quick to look for, and in every wording of an order. */
  private static final Phrase LETTERS = Words.phrase("[rgbw][ ,、/>→-]*[rgbw][ ,、/>→-]*[rgbw]");

  private static final Phrase ORDER = Words.phrase("{colour_order}");
  private static final Phrase ORDER_IN_WORDS = Words.phrase("{order_in_words}");
  private static final Phrase FIRST_AND_LAST = Words.phrase("{first_and_last}");
  private static final Phrase BIT_ROW = Words.phrase("^ ?(?:[rgbw] ?\\d{1,2} ?){24}");
  private static final Phrase BITS = Words.phrase("{pixel_bits}|{whole_pixel_bits}");
  private static final Phrase WHOLE_PIXEL = Words.phrase("{whole_pixel_bits}");

  @Override
  public void read(Sentence sentence, Claims claims) {
    for (MatchResult at :
        sentence.says(LETTERS) ? sentence.findAll(ORDER) : List.<MatchResult>of()) {
      claimOrder(
          groups(at).collect(Collectors.joining()).replaceAll("[^rgbw]", ""),
          sentence.quote(at),
          claims);
    }
    for (MatchResult at : sentence.findAll(ORDER_IN_WORDS)) {
      claimOrder(
          groups(at).map(word -> word.substring(0, 1)).collect(Collectors.joining()),
          sentence.quote(at),
          claims);
    }
    sentence
        .find(BIT_ROW)
        .ifPresent(at -> BitTable.read(sentence.text(), sentence.quote(at), claims));
    // A clocked part's frame has start and brightness bits too, which prose may not add up.
    boolean clocked =
        IntStream.rangeClosed(1, 16).anyMatch(pin -> claims.value(Key.pin(pin)).equals("CIN"));
    sentence
        .find(clocked ? WHOLE_PIXEL : BITS)
        .ifPresent(
            at ->
                claims.fromProse(
                    Key.PROTOCOL_BITS_PER_PIXEL,
                    Reading.of(groups(at).findFirst().orElseThrow(), sentence.quote(at))));
    if (!claims.has(Key.PROTOCOL_COLOR_ORDER)
        && claims.value(Key.PROTOCOL_BITS_PER_PIXEL).equals("24")) {
      sentence.find(FIRST_AND_LAST).ifPresent(at -> claimEnds(at, sentence, claims));
    }
  }

  /** Of three colours, the first and the last tell the one between. */
  private static void claimEnds(MatchResult at, Sentence sentence, Claims claims) {
    List<String> ends = groups(at).toList();
    String middle = "rgb".replace(ends.get(0), "").replace(ends.get(1), "");
    claimOrder(ends.get(0) + middle + ends.get(1), sentence.quote(at), claims);
  }

  private static void claimOrder(String letters, Evidence evidence, Claims claims) {
    if (letters.chars().distinct().count() == letters.length()
        && letters.replace("w", "").length() == 3) {
      claims.fromProse(
          Key.PROTOCOL_COLOR_ORDER, Reading.of(letters.toUpperCase(Locale.ROOT), evidence));
    }
  }

  private static Stream<String> groups(MatchResult at) {
    return IntStream.rangeClosed(1, at.groupCount()).mapToObj(at::group).filter(Objects::nonNull);
  }
}
