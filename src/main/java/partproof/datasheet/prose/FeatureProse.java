package partproof.datasheet.prose;

import java.util.List;
import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Notation;
import partproof.datasheet.extract.Quantity;
import partproof.datasheet.extract.Words;
import partproof.part.Bounds;
import partproof.part.Key;
import partproof.part.Reading;

/** The figures in a sheet's list of features. */
public final class FeatureProse implements ProseReader {
  private static final String SIDE = "(\\d{1,2}(?:\\.\\d{1,2})?) ?(?:mm)?";
  private static final Phrase SIZE =
      Words.phrase(
          "(?<![\\d.*x])" + SIDE + " ?[*x] ?" + SIDE + " ?[*x] ?(\\d(?:\\.\\d{1,2})?) ?mm");
  private static final Phrase PACKAGING = Words.phrase("{packaging}");
  private static final Phrase REEL = Words.phrase("{reel_quantity}");
  private static final Phrase ROHS = Words.phrase("{rohs}");
  private static final Phrase DATA_RATE = Words.phrase("{data_rate}");
  private static final Phrase SELF_RUNNING = Words.phrase("internal control|内控");
  private static final Phrase PWM = Words.phrase("{pwm_rate}");
  private static final Phrase SUPPLY = Words.phrase("{stated_supply}");
  private static final Phrase THROUGH_RESISTOR =
      Words.phrase("resist|电阻|regulator|稳压|clamp|钳位|transistor|npn|三极管");
  private static final Phrase CURRENT = Words.phrase("{constant_current}");
  private static final Phrase PER_CHANNEL = Words.phrase("^{per_channel}");
  private static final Phrase ANGLE = Words.phrase("{viewing_angle}");
  private static final Phrase UP_TO = Words.phrase("(?:{at_most}|{maximum})[^\\d]*$");

  @Override
  public void read(Sentence sentence, Claims claims) {
    readPackage(sentence, claims);
    sentence.claimIf(claims, ROHS, Key.COMPLIANCE_ROHS, "compliant");
    sentence
        .after(ANGLE, "angle", 20)
        .ifPresent(m -> sentence.claim(claims, Key.OPTICAL_VIEWING_ANGLE, m, Bound.TYP));
    if (sentence.mentions("rate").size() < 3 && !sentence.says(SELF_RUNNING)) {
      sentence
          .after(DATA_RATE, "rate", 16)
          .ifPresent(m -> claimAsWritten(sentence, Key.TIMING_DATA_RATE, m, claims));
      sentence
          .after(PWM, "rate", 16)
          .ifPresent(m -> claimAsWritten(sentence, Key.ELECTRICAL_PWM_FREQUENCY, m, claims));
    }
    for (Mention volts : sentence.mentions("voltage")) {
      String before = sentence.before(volts, 50);
      if (SUPPLY.isIn(before)
          && !sentence.says(THROUGH_RESISTOR)
          && (volts.quantity().shape() == Quantity.Shape.RANGE || UP_TO.isIn(before))) {
        sentence.claim(claims, Key.ELECTRICAL_STATED_SUPPLY, volts, Bound.MAX);
      }
    }
    List<Mention> currents = sentence.mentions("current");
    if (currents.size() == 1
        && (CURRENT.isIn(sentence.before(currents.get(0), 30))
            || PER_CHANNEL.isIn(sentence.behind(currents.get(0), 24)))) {
      sentence.claim(claims, Key.ELECTRICAL_STATED_CHANNEL_CURRENT, currents.get(0), Bound.TYP);
    }
  }

  private static void claimAsWritten(Sentence sentence, Key key, Mention mention, Claims claims) {
    sentence.claim(
        claims,
        key,
        mention,
        mention.quantity().shape() == Quantity.Shape.LIMIT ? Bound.MIN : Bound.TYP);
  }

  private static void readPackage(Sentence sentence, Claims claims) {
    if (!sentence.says(PACKAGING) && !claims.has(Key.PACKAGE_LENGTH)) {
      sentence
          .find(SIZE)
          .ifPresent(
              at -> {
                List<Key> keys = List.of(Key.PACKAGE_LENGTH, Key.PACKAGE_WIDTH, Key.PACKAGE_HEIGHT);
                for (int i = 0; i < keys.size(); i++) {
                  Bounds side = Bounds.typical(Double.parseDouble(at.group(i + 1)));
                  claims.fromProse(keys.get(i), Reading.of(side, sentence.quote(at)));
                }
              });
    }
    sentence
        .find(REEL)
        .ifPresent(
            at ->
                Notation.parse(at.group(1))
                    .ifPresent(
                        count ->
                            claims.fromProse(
                                Key.PACKING_REEL_QUANTITY,
                                Reading.of(count.bounds(), sentence.quote(at)))));
  }
}
