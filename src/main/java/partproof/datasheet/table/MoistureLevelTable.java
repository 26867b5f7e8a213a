package partproof.datasheet.table;

import java.util.HashMap;
import java.util.Map;
import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Mention;
import partproof.datasheet.prose.Phrase;
import partproof.part.Key;
import partproof.part.Reading;

/** The table that explains every moisture level. It does not say which is the part's own. */
public final class MoistureLevelTable implements TableReader {
  private static final Phrase LEVEL_ROW =
      Words.phrase(
          "^(?:msl|level|等级)? ?[1-6] ?a? .*(?:% ?rh|unlimited|168|year|weeks)|^(?:msl|level) ?[1-6]");

  private static final Phrase LEVEL = Words.phrase("^(?:msl|level|等级)? ?([25] ?a|[1-6])");

  private final Map<String, Reading> floorLives = new HashMap<>();

  @Override
  public boolean accepts(Grid grid) {
    return grid.rows().stream().filter(row -> LEVEL_ROW.isIn(row.text())).count() >= 4;
  }

  @Override
  public void read(Grid grid, Claims claims) {
    grid.rows().forEach(Row::markForeign);
    for (Row row : grid.rows()) {
      LEVEL
          .first(row.text())
          .ifPresent(
              level ->
                  Mention.findIn(row.text(), level.end(), row.text().length()).stream()
                      .flatMap(time -> time.as(Key.MSL_FLOOR_LIFE, Bound.MAX).stream())
                      .findFirst()
                      .ifPresent(
                          hours ->
                              floorLives.putIfAbsent(
                                  level.group(1).replace(" ", ""),
                                  Reading.of(hours, row.evidence()))));
    }
  }

  /** The row of the part's level is its floor life, where the sheet gives no other. */
  public void claimOwnRow(Claims claims) {
    Reading own = floorLives.get(claims.value(Key.MSL_LEVEL));
    if (own != null
        && claims.distinctValues(Key.MSL_LEVEL) == 1
        && !claims.has(Key.MSL_FLOOR_LIFE)) {
      claims.fromProse(Key.MSL_FLOOR_LIFE, own);
    }
  }
}
