package partproof.bench.capture;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.input.StreamedFile;
import partproof.input.StreamedText;

/**
 * The raw digital export of Saleae Logic 1 and 2, and others with a time and levels in each row.
 */
final class SaleaeCsv extends ChangeList {
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(time(?:stamp)?|时间|sample(?:s| ?number| ?#)?)[ _]*[\\[(]?([mµμun]?)s?[\\])]?");
  private static final Pattern VALUE =
      Pattern.compile(
          "[-+]?[\\d.,]+([eE][-+]?\\d{1,2})?|0x\\p{XDigit}{1,8}|\\d{4}-\\d\\d-\\d\\dT.*");
  private static final int TITLE_LINES = 50;
  private static final int PACKED_CHANNELS = 16;

  /** A channel's place. {@code bit} is -1 unless the cell packs all channels. */
  private record Column(int time, int level, int bit) {}

  private final StreamedFile file;
  private final @Nullable Double sampleNanos;
  private final List<String> channels = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private int titleLines;
  private char separator = ',';
  private boolean countsSamples;

  /** How far the point moves to give picoseconds. */
  private int places = 12;

  private BigDecimal origin = BigDecimal.ZERO;

  SaleaeCsv(StreamedFile file, @Nullable Double stated) {
    this.file = file;
    sampleNanos = stated;
    try (StreamedText text = file.text()) {
      List<String> header = List.of();
      for (String line = text.line();
          line != null && titleLines < TITLE_LINES;
          line = text.line()) {
        List<String> cells = CsvRow.cells(line, CsvRow.separator(line));
        long values = cells.stream().filter(VALUE.asMatchPredicate()).count();
        if (cells.stream().anyMatch(TIME.asMatchPredicate()) && cells.size() > 1) {
          header = cells;
        } else if (header.isEmpty() ? titleLines == 0 && values > 1 : values > 0) {
          // Under a header one number makes a row data, so that a damaged first row is not skipped.
          separator = CsvRow.separator(line);
          lay(header.isEmpty() ? impliedHeader(cells) : header, cells, text);
          return;
        }
        titleLines++;
      }
    }
    throw new BadInputException(
        file.name() + " is not a sigrok session, a VCD, or a CSV with a time column and levels");
  }

  private static List<String> impliedHeader(List<String> first) {
    String time = first.get(0).matches("-?\\d+") ? "Sample" : "Time";
    return IntStream.range(0, first.size())
        .mapToObj(i -> i == 0 ? time : "Channel " + (i - 1))
        .toList();
  }

  private void lay(List<String> header, List<String> first, StreamedText text) {
    int time =
        header.indexOf(header.stream().filter(TIME.asMatchPredicate()).findFirst().orElseThrow());
    if (first.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())
        || first.size() <= time) {
      throw text.error("the row does not fit the header");
    }
    origin = number(first.get(time), text);
    for (int i = 0; i < Math.min(header.size(), first.size()); i++) {
      Matcher unit = TIME.matcher(header.get(i).toLowerCase(Locale.ROOT));
      if (unit.matches()) {
        time = i; // Logic 1 can give each channel a time column of its own.
        countsSamples = unit.group(1).startsWith("s");
        places =
            countsSamples
                ? 0
                : switch (unit.group(2)) {
                  case "" -> 12;
                  case "m" -> 9;
                  case "n" -> 3;
                  default -> 6;
                };
      } else if (first.get(i).startsWith("0x") && header.size() == 2) {
        for (int bit = 0; bit < PACKED_CHANNELS; bit++) {
          channels.add("Channel " + bit);
          columns.add(new Column(time, i, bit));
        }
      } else if (first.get(i).matches("[01]")) {
        channels.add(header.get(i));
        columns.add(new Column(time, i, -1));
      }
    }
    if (channels.isEmpty()) {
      throw text.error("no column holds levels of 0 and 1; export the raw digital data");
    }
    if (countsSamples && sampleNanos == null) {
      throw text.error("the times are sample numbers; give the rate, such as --sample-rate 24MHz");
    }
  }

  @Override
  public List<String> channels() {
    return channels;
  }

  @Override
  public @Nullable Double sampleNanos() {
    return sampleNanos;
  }

  @Override
  public double tickNanos() {
    return countsSamples && sampleNanos != null ? sampleNanos : 0.001;
  }

  @Override
  OptionalLong read(Changes changes) {
    long[] times = new long[columns.size()];
    Arrays.fill(times, Long.MIN_VALUE);
    try (StreamedText text = file.text()) {
      for (int i = 0; i < titleLines; i++) {
        text.line();
      }
      for (String line = text.line(); line != null; line = text.line()) {
        if (!line.startsWith("#") && !row(CsvRow.cells(line, separator), times, text, changes)) {
          return OptionalLong.empty();
        }
      }
    }
    return Arrays.stream(times).max();
  }

  private boolean row(List<String> cells, long[] times, StreamedText text, Changes changes) {
    for (int i = 0; i < times.length; i++) {
      Column column = columns.get(i);
      String time = column.time() < cells.size() ? cells.get(column.time()) : "";
      String level = column.level() < cells.size() ? cells.get(column.level()) : "";
      if (level.isEmpty() && (time.isEmpty() || text.unended())) {
        continue;
      }
      boolean shared = i > 0 && columns.get(i - 1).time() == column.time();
      long tick = shared ? times[i - 1] : tick(time, text);
      if (tick < times[i]) {
        throw text.error("time runs backwards at " + time);
      }
      times[i] = tick;
      if (!changes.level(i, tick, isHigh(level, column.bit(), text))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isHigh(String cell, int bit, StreamedText text) {
    if (bit >= 0 && cell.matches("0x\\p{XDigit}{1,8}")) {
      return ((Long.decode(cell) >> bit) & 1) == 1;
    }
    if (!cell.equals("0") && !cell.equals("1")) {
      throw text.error("'" + cell + "' is not a level of 0 or 1; export the raw digital data");
    }
    return cell.equals("1");
  }

  private long tick(String cell, StreamedText text) {
    try {
      return number(cell, text)
          .subtract(origin)
          .movePointRight(places)
          .setScale(0, RoundingMode.HALF_UP)
          .longValueExact();
    } catch (ArithmeticException e) {
      throw text.error("the time " + cell + " is too far from the first");
    }
  }

  private static BigDecimal number(String cell, StreamedText text) {
    try {
      if (cell.indexOf('T') > 0) {
        OffsetDateTime time = OffsetDateTime.parse(cell);
        return BigDecimal.valueOf(time.toEpochSecond()).add(BigDecimal.valueOf(time.getNano(), 9));
      }
      BigDecimal number = new BigDecimal(cell.replace(',', '.').replace('−', '-'));
      if (Math.abs(number.scale()) < 100) {
        return number;
      }
    } catch (NumberFormatException | DateTimeException e) {
      // Refused below.
    }
    throw text.error("'" + cell + "' is not a time");
  }
}
