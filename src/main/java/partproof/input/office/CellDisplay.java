package partproof.input.office;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;
import partproof.input.table.SheetCell;

/** Shows a workbook's values as Excel would. */
final class CellDisplay {
  /** Built-in formats of Chinese Excel, which a file uses without defining them. */
  private static final Set<Integer> CHINESE_DATES = Set.of(28, 29, 30, 31, 51, 53, 54, 58);

  private static final Set<Integer> CHINESE_MONTHS = Set.of(27, 36, 50, 52, 57);
  private static final Set<Integer> CHINESE_TIMES = Set.of(32, 33, 34, 35, 55, 56);
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^\\]]*]");
  private static final DateTimeFormatter DATE_AND_TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

  private final DataFormatter formatter = new DataFormatter(Locale.US);
  private final boolean from1904;

  /** A cell's number format and font. */
  record Style(int formatId, @Nullable String format, Lettering lettering) {}

  /** A stretch of a cell's text; in the cell's own font if {@code lettering} is null. */
  record Run(String text, @Nullable Lettering lettering) {}

  CellDisplay(boolean from1904) {
    this.from1904 = from1904;
  }

  static SheetCell text(String text, Style style) {
    return text(List.of(new Run(text, null)), style);
  }

  static SheetCell text(List<Run> runs, Style style) {
    boolean struckOut = runs.stream().allMatch(run -> lettering(run, style).withdrawn());
    RichText rich = new RichText();
    for (Run run : runs) {
      Lettering set = lettering(run, style);
      rich.add(
          run.text(),
          struckOut
              ? new Lettering(set.font(), set.points(), set.bold(), set.raised(), false)
              : set);
    }
    return new SheetCell(rich.text().strip(), null, null, rich.emphasis(), struckOut);
  }

  SheetCell number(double value, Style style) {
    String format = format(style);
    LocalDateTime moment = null;
    if (DateUtil.isADateFormat(style.formatId(), format) && DateUtil.isValidExcelDate(value)) {
      moment = DateUtil.getLocalDateTime(value, from1904, true);
    }
    String codes =
        moment == null ? "" : LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
    String text;
    if (moment != null && codes.contains("d")) {
      text = codes.contains("h") ? DATE_AND_TIME.format(moment) : moment.toLocalDate().toString();
    } else {
      text = formatter.formatRawCellContents(value, style.formatId(), format, from1904);
    }
    SheetCell shown = text(text, style);
    return new SheetCell(shown.text(), value, moment, shown.emphasis(), shown.struckOut());
  }

  private static String format(Style style) {
    String format = style.format();
    if (format != null && !format.isEmpty() && !format.startsWith("reserved-")) {
      return format;
    }
    if (CHINESE_DATES.contains(style.formatId())) {
      return "yyyy-mm-dd";
    }
    if (CHINESE_MONTHS.contains(style.formatId())) {
      return "yyyy-mm";
    }
    return CHINESE_TIMES.contains(style.formatId()) ? "h:mm:ss" : "General";
  }

  private static Lettering lettering(Run run, Style style) {
    return run.lettering() == null ? style.lettering() : run.lettering();
  }
}
