package partproof.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.datasheet.table.Row;
import partproof.part.FloorLife;
import partproof.part.Key;
import partproof.part.MoistureLevels;

/**
 * A source whose floor life is that of {@link FloorLife}: the stricter of the sheet's own and its
 * level's.
 */
record FloorLives(ValueSource stored) implements ValueSource {
  private static final Slot LIFE = new Slot(Key.MSL_FLOOR_LIFE, Bound.MAX);
  private static final Slot LEVEL = new Slot(Key.MSL_LEVEL, Bound.TEXT);

  @Override
  public List<String> numbers() {
    return stored.numbers();
  }

  @Override
  public List<Entry> entries() {
    return stored.entries();
  }

  @Override
  public BitSet holding(String word) {
    return stored.holding(word);
  }

  @Override
  public BitSet meeting(Criterion.OnSlot criterion) {
    if (!criterion.slot().equals(LIFE)) {
      return stored.meeting(criterion);
    }
    BitSet parts = new BitSet();
    stated(LIFE).stream().filter(criterion::accepts).forEach(row -> parts.set(row.part()));
    return parts;
  }

  @Override
  public List<Row> stated(Slot slot) {
    if (!slot.equals(LIFE)) {
      return stored.stated(slot);
    }
    return Stream.concat(stored.stated(LIFE).stream(), lives(stored.stated(LEVEL)).stream())
        .collect(Collectors.toMap(Row::part, row -> row, FloorLives::stricter))
        .values()
        .stream()
        .toList();
  }

  /** Each reading of the time with each of the level, where either is in doubt. */
  @Override
  public List<Row> doubtful(Slot slot) {
    if (!slot.equals(LIFE)) {
      return stored.doubtful(slot);
    }
    Map<Integer, List<Row>> times = byPart(stored.doubtful(LIFE));
    Map<Integer, List<Row>> levels = byPart(lives(stored.doubtful(LEVEL)));
    Set<Integer> parts = new HashSet<>(times.keySet());
    parts.addAll(levels.keySet());
    byPart(stored.stated(LIFE)).forEach(times::putIfAbsent);
    byPart(lives(stored.stated(LEVEL))).forEach(levels::putIfAbsent);
    List<Row> rows = new ArrayList<>();
    for (int part : parts) {
      List<Row> none = List.of(new Row(part, Double.MAX_VALUE, ""));
      for (Row time : times.getOrDefault(part, none)) {
        levels.getOrDefault(part, none).forEach(level -> rows.add(stricter(time, level)));
      }
    }
    return rows;
  }

  /** Level 1 has no limit, and a range ends at the largest number. */
  private static List<Row> lives(List<Row> levels) {
    return levels.stream()
        .flatMap(
            level ->
                MoistureLevels.floorLifeHours(level.text().toLowerCase(Locale.ROOT)).stream()
                    .mapToObj(
                        hours -> new Row(level.part(), Math.min(hours, Double.MAX_VALUE), "")))
        .toList();
  }

  private static Row stricter(Row one, Row other) {
    return new Row(one.part(), Math.min(one.number(), other.number()), "");
  }

  private static Map<Integer, List<Row>> byPart(List<Row> rows) {
    return rows.stream()
        .collect(Collectors.groupingBy(Row::part, HashMap::new, Collectors.toList()));
  }
}
