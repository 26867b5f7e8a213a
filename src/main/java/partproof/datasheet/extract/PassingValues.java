package partproof.datasheet.extract;

import java.util.List;
import partproof.datasheet.prose.Mention;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.prose.Sentence;
import partproof.part.Key;

/** Values that prose gives in passing. They are read only where nothing else states them. */
final class PassingValues {
  private static final Phrase OPENED = Words.phrase("{opened}");
  private static final Phrase BAKE = Words.phrase("{bake}");

  /** With no word of opening after that of the bake, a time is the bake's own. */
  private static final Phrase BAKING = Words.phrase("{bake}(?!.*{opened})");

  private static final Phrase OVERDUE = Words.phrase("{overdue}");

  private PassingValues() {}

  static void read(List<Sentence> sentences, Claims claims) {
    for (Sentence sentence : sentences) {
      if (!sentence.hasQuantity()) {
        continue;
      }
      if (!claims.has(Key.MSL_FLOOR_LIFE) && sentence.says(OPENED)) {
        sentence.mentions("time").stream()
            .filter(time -> isExposure(sentence, time) && OPENED.isIn(sentence.before(time, 80)))
            .findFirst()
            .ifPresent(time -> sentence.claim(claims, Key.MSL_FLOOR_LIFE, time, Bound.MAX));
      }
    }
  }

  /** "Bake if it has been open for more than 72 h", or a climate and "≤ 72 h" in a table's row. */
  private static boolean isExposure(Sentence sentence, Mention time) {
    return sentence.says(BAKE)
        ? OVERDUE.isIn(sentence.through(time, 24)) && !BAKING.isIn(sentence.before(time, 120))
        : sentence.before(time, 6).matches(".*rh ?[<≤] ?");
  }
}
