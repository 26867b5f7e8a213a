package partproof.datasheet.extract;

/** The table that explains every moisture level. None of its rows is the part's own. */
final class LevelTable implements TableReader {
  private static final Phrase LEVEL_ROW =
      Words.phrase(
          "^(?:msl|level|等级)? ?[1-6] ?a? .*(?:% ?rh|unlimited|168|year|weeks)|^(?:msl|level) ?[1-6]");

  @Override
  public boolean accepts(Grid grid) {
    return grid.rows().stream().filter(row -> LEVEL_ROW.isIn(row.text())).count() >= 4;
  }

  @Override
  public void read(Grid grid, Claims claims) {
    grid.rows().forEach(Row::markForeign);
  }
}
