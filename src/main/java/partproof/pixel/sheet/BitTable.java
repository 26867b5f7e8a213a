package partproof.pixel.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.table.Grid;
import partproof.datasheet.table.Row;
import partproof.datasheet.table.TableReader;
import partproof.part.Evidence;
import partproof.part.Key;
import partproof.part.Reading;
import partproof.text.Text;

/** The row of bits, G7 … G0 R7 … B0, that shows the order on the wire. */
final class BitTable implements TableReader {
  private static final Pattern BIT = Pattern.compile("(?<![a-z])([rgbw]) ?(1[0-5]|\\d)(?!\\d)");
  private static final int MIN_BITS_SHOWN = 6;

  /** A long row is often broken into tables that follow each other. */
  private final List<List<Row>> runs = new ArrayList<>();

  @Override
  public boolean accepts(Grid grid) {
    return grid.rows().stream().anyMatch(BitTable::showsBits);
  }

  @Override
  public void read(Grid grid, Claims claims) {
    if (runs.isEmpty() || !grid.above().isEmpty()) {
      runs.add(new ArrayList<>());
    }
    grid.rows().stream()
        .filter(row -> BIT.matcher(row.text()).find())
        .forEach(runs.get(runs.size() - 1)::add);
  }

  @Override
  public void finish(Claims claims) {
    for (List<Row> run : runs) {
      String text = run.stream().map(Row::text).collect(Collectors.joining(" "));
      if (read(text, run.get(0).evidence(), claims)) {
        run.forEach(Row::markUnderstood);
      }
    }
  }

  private static boolean showsBits(Row row) {
    return IntStream.range(0, row.size())
            .filter(c -> !row.continuesLeft(c) && BIT.matcher(row.text(c)).matches())
            .count()
        >= MIN_BITS_SHOWN;
  }

  /** Whether the text was a whole row of bits. */
  static boolean read(String text, Evidence evidence, Claims claims) {
    List<List<MatchResult>> channels = channels(BIT.matcher(text).results().toList());
    if (channels.size() < 3 || channels.size() > 5) {
      return false;
    }
    int depth = index(channels.get(0).get(0)) + 1;
    StringBuilder order = new StringBuilder();
    boolean misprinted = false;
    for (List<MatchResult> channel : channels) {
      Map<String, Long> votes =
          channel.stream()
              .collect(Collectors.groupingBy(bit -> bit.group(1), Collectors.counting()));
      Map.Entry<String, Long> winner =
          Collections.max(votes.entrySet(), Map.Entry.comparingByValue());
      boolean abridged =
          text.contains("..") && votes.size() == 1 && index(channel.get(channel.size() - 1)) == 0;
      if (index(channel.get(0)) + 1 != depth || (!abridged && winner.getValue() < depth - 2)) {
        return false;
      }
      misprinted |= !abridged && winner.getValue() != depth;
      order.append(winner.getKey().toUpperCase(Locale.ROOT));
    }
    if (order.chars().distinct().count() != order.length()) {
      return false;
    }
    claims.fromTable(Key.PROTOCOL_COLOR_ORDER, Reading.of(order.toString(), evidence));
    claims.fromTable(
        Key.PROTOCOL_BITS_PER_PIXEL, Reading.of(String.valueOf(depth * order.length()), evidence));
    if (misprinted) {
      claims.repaired(
          Key.PROTOCOL_COLOR_ORDER.id(),
          Text.of("pixel.sheet:bit_table.cell_bit_table_misprinted", order),
          evidence);
    }
    return true;
  }

  /** Bits count down within a channel, so a rise starts the next one. */
  private static List<List<MatchResult>> channels(List<MatchResult> bits) {
    List<List<MatchResult>> channels = new ArrayList<>();
    for (int i = 0; i < bits.size(); i++) {
      if (i == 0 || index(bits.get(i)) > index(bits.get(i - 1)) + 2) {
        channels.add(new ArrayList<>());
      }
      channels.get(channels.size() - 1).add(bits.get(i));
    }
    return channels;
  }

  private static int index(MatchResult bit) {
    return Integer.parseInt(bit.group(2));
  }
}
