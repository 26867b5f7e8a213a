package partproof.datasheet.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import partproof.datasheet.category.SheetCategory;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Outline;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Passage;
import partproof.datasheet.prose.Phrase;
import partproof.part.Bounds;
import partproof.part.Category;
import partproof.part.Key;
import partproof.part.Reading;

/**
 * J-STD-020's table of lead-free peaks by the body's thickness and volume, as sheets reprint it.
 */
public final class PeakBySize {
  /** In mm and mm³. */
  private record Body(double thickness, double volume) {}

  private static final Phrase THIN = Words.phrase("< ?1\\.6 ?mm");
  private static final Phrase PEAK = Words.phrase("(?<![\\d.])2[4-6][05](?![\\d.])");
  private static final String SIDE = "(\\d{1,2}(?:\\.\\d{1,2})?)";

  /** Two figures are a can's diameter and height. */
  private static final Phrase CAN =
      Words.phrase("(?:size|尺寸) ?: ?[øφ]? ?" + SIDE + " ?[x*] ?" + SIDE + "(?: ?mm)?$");

  private static final Phrase SMALL_PACKAGE =
      Words.phrase(
          "\\b(?:t?sot-?(?:[235]\\d|89)|sod-?\\d|sc-?7\\d|[emts]{0,2}sop|so(?:ic)?-?8|[a-z]?[dq]fn)");
  private static final Phrase LARGE_PACKAGE =
      Words.phrase(
          "\\b(?:to-?2[256]\\d|d2?pak|do-?214|sm[abc]|plcc|[a-z]?qfp|[a-z]?bga|sop-?[23]\\d)");

  /** No small package is larger, and a smaller body never has a lower peak. */
  private static final Body SMALL = new Body(2, 300);

  private static final int COLUMNS = 3;

  private PeakBySize() {}

  public static void read(Outline outline, Claims claims) {
    if (claims.has(Key.REFLOW_PEAK)) {
      return;
    }
    for (Grid grid : outline.grids()) {
      List<Row> rows = grid.rows();
      for (int thin = 0; thin + 2 < rows.size(); thin++) {
        if (THIN.isIn(rows.get(thin).text())) {
          List<Row> byThickness = rows.subList(thin, thin + 3);
          body(outline.passages(), SheetCategory.of(claims))
              .ifPresent(body -> claim(byThickness, body, claims));
          return;
        }
      }
    }
  }

  private static void claim(List<Row> byThickness, Body body, Claims claims) {
    Row row = byThickness.get(body.thickness < 1.6 ? 0 : body.thickness < 2.5 ? 1 : 2);
    int column = body.volume < 350 ? 0 : body.volume <= 2000 ? 1 : 2;
    List<MatchResult> peaks = PEAK.all(row.text());
    // Equal peaks may share one cell.
    if (peaks.size() == COLUMNS || (column == 0 && !peaks.isEmpty())) {
      Bounds peak = Bounds.atMost(Double.parseDouble(peaks.get(column).group()));
      claims.fromProse(
          Key.REFLOW_PEAK,
          new Reading(
              null, peak, "", List.of(row.evidence()), false, List.of(), Reading.Method.DERIVED));
    }
  }

  private static Optional<Body> body(List<Passage> passages, Category category) {
    List<String> texts = passages.stream().map(Passage::text).toList();
    List<Body> cans =
        texts.stream()
            .flatMap(text -> CAN.first(text).stream())
            .map(PeakBySize::can)
            .distinct()
            .toList();
    if (category == Category.CAPACITOR) {
      return cans.size() == 1 ? Optional.of(cans.get(0)) : Optional.empty();
    }
    boolean small =
        texts.stream().anyMatch(SMALL_PACKAGE::isIn)
            && texts.stream().noneMatch(LARGE_PACKAGE::isIn);
    return small ? Optional.of(SMALL) : Optional.empty();
  }

  private static Body can(MatchResult size) {
    double radius = Double.parseDouble(size.group(1)) / 2;
    double height = Double.parseDouble(size.group(2));
    return new Body(height, Math.PI * radius * radius * height);
  }
}
