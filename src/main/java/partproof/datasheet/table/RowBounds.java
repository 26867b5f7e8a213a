package partproof.datasheet.table;

import java.util.List;
import java.util.Optional;
import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.Figures;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.rating.Statements;
import partproof.part.Bounds;
import partproof.part.Keys;
import partproof.part.Plausibility;
import partproof.quantity.Unit;

/** Reads a row's figures as the bounds of one key. */
final class RowBounds {
  private static final Phrase FAHRENHEIT = Words.phrase("(?:[°\\d] ?| )f\\b");

  private RowBounds() {}

  /** Sheets leave out "nm" or "V", and fonts lose "℃". A plausible figure can be nothing else. */
  static Optional<Bounds> of(CompletedRow entry, Figures figures, String key, Bound lone) {
    if (key.matches(".*\\.vi[hl]")
        && entry.columns().with(ColumnRole.Role.UNIT).stream()
            .anyMatch(c -> entry.row().text(c).matches("[*x]? ?v(?:dd|cc)"))) {
      return figures.asShareOfSupply(key, lone);
    }
    if (Statements.takes(key) && figures.as(key, lone).isEmpty()) {
      // A typical "3.3 or 5.0", or the rail at a level's far end, need not be read.
      ColumnRole.Role needless =
          key.matches(".*\\.v[io]h")
              ? ColumnRole.Role.MAX
              : key.matches(".*\\.v[io]l") ? ColumnRole.Role.MIN : ColumnRole.Role.TYP;
      List<ColumnRole> rest = figures.group().stream().filter(c -> c.role() != needless).toList();
      Optional<Bounds> limits = new Figures(figures.row(), rest, figures.unit()).as(key, lone);
      if (limits.isPresent()) {
        return limits;
      }
    }
    boolean implied =
        key.endsWith("wavelength")
            || (key.endsWith("_temp") && !FAHRENHEIT.isIn(figures.row().text()))
            || (key.matches(".*\\.vi[hl]") && isInVolts(entry, figures));
    if (figures.unit() != null || !implied) {
      return figures.as(key, lone);
    }
    Unit unit = Unit.parse(Keys.info(key).unit()).orElseThrow();
    return new Figures(figures.row(), figures.group(), unit)
        .as(key, lone)
        .filter(bounds -> Plausibility.allows(key, bounds));
  }

  /**
   * It takes the symbol to be sure of a threshold, and a bare "0.7" may be a share of the supply.
   */
  private static boolean isInVolts(CompletedRow entry, Figures figures) {
    return entry.names().values().stream().anyMatch(name -> name.matches("v ?i[hl]"))
        && figures.filled().stream()
            .noneMatch(c -> entry.row().text(c.index()).matches("0\\.\\d+"));
  }
}
