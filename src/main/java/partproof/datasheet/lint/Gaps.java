package partproof.datasheet.lint;

import static partproof.part.SheetFinding.missing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import partproof.datasheet.extract.PartFamily;
import partproof.part.Datasheet;
import partproof.part.Key;
import partproof.part.Keys;
import partproof.part.Needs;
import partproof.part.SheetFinding;
import partproof.text.Text;

/** What checks need and the sheet's text does not give. */
final class Gaps {
  private static final Pattern OWN_VALUE =
      Pattern.compile("(?:output|design|transistor|diode)\\..*|electrical\\.vil");

  private Gaps() {}

  static List<SheetFinding> in(Datasheet sheet, List<PartFamily> families) {
    List<SheetFinding> gaps = new ArrayList<>();
    gaps.add(missing("pin", Text.of("datasheet.lint:gaps.no_pin_table_found")));
    families.forEach(family -> gaps.addAll(family.possibleGaps()));
    gaps.add(
        missing(Key.MSL_LEVEL.id(), Text.of("datasheet.lint:gaps.neither_moisture_level_nor")));
    gaps.add(
        missing(Key.REFLOW_PEAK.id(), Text.of("datasheet.lint:gaps.no_reflow_peak_temperature")));
    gaps.add(missing("reflow", Text.of("datasheet.lint:gaps.text_gives_no_reflow")));
    for (String key : Needs.lacking(sheet)) {
      if (OWN_VALUE.matcher(key).matches()) {
        gaps.add(
            missing(key, Text.of("datasheet.lint:gaps.no_value_found", Keys.info(key).label())));
      }
    }
    gaps.removeIf(gap -> !Needs.lacksAll(sheet, gap.subject()));
    if (sheet.value(Key.MPN).isEmpty()) {
      gaps.add(0, missing(Key.MPN.id(), Text.of("datasheet.lint:gaps.sheet_gives_no_part")));
    }
    return gaps;
  }
}
