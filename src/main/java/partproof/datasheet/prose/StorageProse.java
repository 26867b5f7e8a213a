package partproof.datasheet.prose;

import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Quantity;
import partproof.datasheet.extract.Words;
import partproof.part.Key;
import partproof.part.Reading;

/** How long, and in what climate, a sealed bag keeps. */
public final class StorageProse implements ProseReader {
  private static final Phrase STORAGE = Words.phrase("{storage}");
  private static final Phrase SEALED = Words.phrase("{sealed}");
  private static final Phrase SHELF_LIFE = Words.phrase("{shelf_life}[^,]{0,40}$");
  private static final Phrase USED_WITHIN = Words.phrase("used (?:up )?(?:with)?in ?$");
  private static final Phrase SINCE_PACKING = Words.phrase("^{since_packing}");
  private static final Phrase SINCE_OPENING = Words.phrase("^[^,]{0,24}{opened}");
  private static final Phrase STRESS_TEST = Words.phrase("{stress_test}");
  private static final Phrase OPENED = Words.phrase("{opened}");
  private static final Phrase BAKE = Words.phrase("{bake}");
  private static final Phrase CLIMATE = Words.phrase("温度|湿度|temperature|humidity");

  /** In °C or %RH. A lower figure by itself begins a range, or is about something else. */
  private static final double LOWEST_CEILING = 10;

  @Override
  public void read(Sentence sentence, Claims claims) {
    if (!sentence.hasQuantity()) {
      return;
    }
    for (Mention time : sentence.mentions("time")) {
      if (isShelfLife(sentence, time) && isBeforeOpening(sentence, time)) {
        // A sheet may give a shelf life for each of several climates.
        String climate =
            sentence.mentions("humidity").stream()
                .findFirst()
                .flatMap(humidity -> humidity.as(Key.STORAGE_HUMIDITY, Bound.MAX))
                .filter(humidity -> humidity.min() != null)
                .map(humidity -> humidity.describe("%RH"))
                .orElse("");
        time.as(Key.MSL_SHELF_LIFE, Bound.MAX)
            .map(life -> Reading.of(life, sentence.quote(time)).under(climate))
            .ifPresent(life -> claims.fromProse(Key.MSL_SHELF_LIFE, life));
      }
    }
    boolean continuesList = sentence.follows(STORAGE, 60) && sentence.says(CLIMATE);
    if (sentence.says(STORAGE) || sentence.says(SEALED) || continuesList) {
      claimFirst(sentence, "temperature", Key.STORAGE_TEMP, claims);
      claimFirst(sentence, "humidity", Key.STORAGE_HUMIDITY, claims);
    }
  }

  private static boolean isShelfLife(Sentence sentence, Mention time) {
    String before = sentence.before(time, 120);
    if (SEALED.isIn(before)) {
      return true;
    }
    if (sentence.says(STRESS_TEST) || SINCE_OPENING.isIn(sentence.behind(time, 40))) {
      return false;
    }
    // "Use within a year" may be an item in a list under "Before opening".
    return (SHELF_LIFE.isIn(before) && (sentence.says(OPENED) || !sentence.follows(OPENED, 60)))
        || (USED_WITHIN.isIn(before)
            && (SINCE_PACKING.isIn(sentence.behind(time, 40)) || sentence.isUnder(SEALED, OPENED)));
  }

  private static void claimFirst(Sentence sentence, String dimension, Key key, Claims claims) {
    sentence.mentions(dimension).stream()
        .findFirst()
        .filter(mention -> isBeforeOpening(sentence, mention))
        .filter(
            mention ->
                mention.quantity().shape() != Quantity.Shape.LONE
                    || mention.number(key) >= LOWEST_CEILING)
        .ifPresent(mention -> sentence.claim(claims, key, mention, Bound.MAX));
  }

  private static boolean isBeforeOpening(Sentence sentence, Mention mention) {
    String before = sentence.before(mention, 400);
    return !OPENED.isIn(before) && !BAKE.isIn(before);
  }
}
