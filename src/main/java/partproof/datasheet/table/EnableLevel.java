package partproof.datasheet.table;

import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;
import partproof.part.Key;
import partproof.part.Reading;

/**
 * The level that runs a part, from a threshold's row such as "CE high voltage, start up". It is no
 * pin's type, since two series of one sheet may share a pinout and differ in this.
 */
final class EnableLevel {
  private static final Phrase THRESHOLD =
      Words.phrase(
          "^(?:\\S+ )?(?:ce|en|enable|on/off)\\W+(?:(?:pin|input|logic)\\W+)*(high|low|h|l)\\b\\W*(?:level )?(?:input )?(?:voltage|threshold)");
  private static final Phrase STARTS =
      Words.phrase(
          "start-? ?up|turn(?:s|ed)?[ -]on|enabled|(?:output|regulator|vo|vout)[ =]+on\\b");
  private static final Phrase STOPS =
      Words.phrase(
          "shut-? ?down|turn(?:s|ed)?[ -]off|disabled|(?:output|regulator|vo|vout)[ =]+off\\b");

  private EnableLevel() {}

  static void read(Row row, String variant, Claims claims) {
    String text = row.text();
    THRESHOLD
        .first(text)
        .filter(named -> STARTS.isIn(text) != STOPS.isIn(text))
        .map(named -> named.group(1).startsWith("h") == STARTS.isIn(text) ? "high" : "low")
        .ifPresent(
            level ->
                claims.fromTable(
                    Key.ELECTRICAL_ENABLE_LEVEL, Reading.of(level, row.evidence()), variant));
  }
}
