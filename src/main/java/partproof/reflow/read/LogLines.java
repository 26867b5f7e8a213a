package partproof.reflow.read;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import partproof.input.BadInputException;
import partproof.input.FileKind;
import partproof.input.InputFile;
import partproof.input.table.SheetCell;
import partproof.input.table.TableFile;
import partproof.input.table.TableRow;
import partproof.input.table.TableSheet;
import partproof.input.text.TextLines;
import partproof.text.Message;
import partproof.text.Text;

/**
 * A log as lines of text. A workbook's rows become lines with tabs, so that one reader serves both.
 *
 * @param count roughly, of the lines
 * @param ended false if the last line may be cut off
 */
record LogLines(Iterable<String> lines, int count, boolean ended, List<Message> doubts) {
  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss.SSS", Locale.ROOT);
  private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
  private static final int FEWEST_ROWS = 20;

  static LogLines of(InputFile file) {
    if (FileKind.of(file) == FileKind.TEXT) {
      TextLines text = new TextLines(file);
      return new LogLines(text, text.roughCount(), text.ended(), List.of());
    }
    List<TableSheet> sheets = TableFile.read(file).stream().filter(s -> !s.hidden()).toList();
    TableSheet longest =
        sheets.stream()
            .max(Comparator.comparingInt(sheet -> sheet.rows().size()))
            .orElseThrow(
                () ->
                    new BadInputException(
                        Text.of("reflow.read:log_lines.no_visible_sheet", file.name())));
    int width = longest.rows().stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    List<String> lines = new ArrayList<>();
    for (TableRow row : longest.rows()) {
      while (lines.size() < row.number() - 1) {
        lines.add("");
      }
      lines.add(
          IntStream.range(0, width)
              .mapToObj(column -> text(row.cell(column)))
              .collect(Collectors.joining("\t")));
    }
    boolean several = sheets.stream().filter(s -> s.rows().size() >= FEWEST_ROWS).count() > 1;
    return new LogLines(
        lines,
        lines.size(),
        true,
        several
            ? List.of(Message.of("reflow.read:log_lines.only_longest_sheet_read", longest.name()))
            : List.of());
  }

  private static String text(SheetCell cell) {
    Double number = cell.number();
    if (number == null || !Double.isFinite(number)) {
      return cell.text().replaceAll("[\t\r\n]", " ");
    }
    if (cell.moment() == null) {
      // The fourth decimal keeps 25.125 from being taken for thousands.
      BigDecimal exact = BigDecimal.valueOf(number).stripTrailingZeros();
      return (exact.scale() == 3 ? exact.setScale(4) : exact).toPlainString();
    }
    // A spreadsheet takes a typed 1:30 for hours and minutes, whatever was meant.
    long minutes = Math.round(number * 1440);
    if (minutes > 0 && cell.text().matches("0?%d:%02d".formatted(minutes / 60, minutes % 60))) {
      return cell.text();
    }
    String moment =
        MOMENT.format(
            DAY_ZERO
                .plusSeconds(Math.round(number * 86_400_000) / 1000)
                .plusNanos(Math.round(number * 86_400_000) % 1000 * 1_000_000));
    return number < 1 ? moment.substring(moment.indexOf(' ') + 1) : moment;
  }
}
