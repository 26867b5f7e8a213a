package partproof.search;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import partproof.part.Families;
import partproof.part.Key;
import partproof.part.PackageName;

/**
 * Searches one state of the catalogue. The source filters each condition through an index and the
 * sets of parts are intersected here, because H2 would probe row by row. Thread-safe.
 */
public final class SearchIndex {
  /** Paging and sorting repeat a search's conditions. */
  private static final int REMEMBERED = 256;

  private static final int SAMPLE = 100;

  /** From this many parts on, conditions are worth asking for side by side. */
  private static final int LARGE = 20_000;

  private @Nullable Families families;
  private final ValueSource source;
  private final Cache<Slot, Stated> slots = Caffeine.newBuilder().maximumSize(REMEMBERED).build();
  private final Cache<Slot, int[]> ranks = Caffeine.newBuilder().maximumSize(REMEMBERED).build();
  private final Cache<Criterion, Outcome> outcomes =
      Caffeine.newBuilder().maximumSize(REMEMBERED).build();

  /** The parts that surely meet a criterion, and those that surely fail it. Never changed. */
  record Outcome(BitSet met, BitSet failed) {}

  private record Stated(
      BitSet parts, List<ValueSource.Row> sample, List<ValueSource.Row> doubtful) {}

  public SearchIndex(ValueSource source) {
    this.source = new FloorLives(source);
  }

  /** Every part number, in order. */
  public List<String> numbers() {
    return source.numbers();
  }

  public synchronized Families families() {
    if (families == null) {
      Families all = new Families();
      entries().stream()
          .filter(entry -> !entry.variant().isEmpty())
          .forEach(entry -> all.add(entry.variant(), entry.mpn()));
      families = all;
    }
    return families;
  }

  List<Entry> entries() {
    return source.entries();
  }

  private int size() {
    return entries().size();
  }

  /** The categories that have parts, with how many. */
  public Map<CategoryName, Integer> categories() {
    Map<CategoryName, Integer> counts = new LinkedHashMap<>();
    for (CategoryName name : CategoryName.each()) {
      BitSet met = judge(name.criterion()).met();
      if (!met.isEmpty()) {
        counts.put(name, rows(met).cardinality());
      }
    }
    return counts;
  }

  /** A family is listed once if all its variants are, and otherwise each of those by itself. */
  public Found<Entry> find(Search search, int offset, int limit) {
    Outcome outcome = all(search.conditions().stream().map(Condition::criterion).toList());
    BitSet unjudged = without(without(everything(), outcome.met()), outcome.failed());
    BitSet listed = search.unjudged() ? unjudged : outcome.met();
    BitSet rows = rows(listed);
    List<Entry> page =
        sorted(rows, search)
            .skip(offset)
            .limit(limit)
            .mapToObj(
                at ->
                    isWhole(listed, at)
                        ? new Entry(entries().get(at).mpn(), "")
                        : entries().get(at))
            .toList();
    return new Found<>(page, rows.cardinality(), rows(unjudged).cardinality());
  }

  /**
   * Of a family that is there whole, only its first variant. A number in two sheets counts once.
   */
  private BitSet rows(BitSet listed) {
    BitSet rows = (BitSet) listed.clone();
    Set<String> seen = new HashSet<>();
    for (int at = rows.nextSetBit(0); at >= 0; at = rows.nextSetBit(at + 1)) {
      String variant = entries().get(at).variant();
      if (variant.isEmpty()) {
        continue;
      }
      if (isWhole(listed, at)) {
        rows.clear(at + 1, familyEnd(at));
      } else if (!seen.add(variant)) {
        rows.clear(at);
      }
    }
    return rows;
  }

  /** Whether a family starts here, and all of it is in the set. */
  private boolean isWhole(BitSet set, int at) {
    return (at == 0 || !isKin(at - 1, at)) && IntStream.range(at, familyEnd(at)).allMatch(set::get);
  }

  private int familyEnd(int at) {
    int end = at + 1;
    while (end < size() && isKin(at, end)) {
      end++;
    }
    return end;
  }

  private boolean isKin(int one, int other) {
    return entries().get(one).mpn().equals(entries().get(other).mpn());
  }

  Outcome judge(Criterion criterion) {
    if (criterion instanceof Criterion.All all) {
      return all(all.each());
    }
    if (criterion instanceof Criterion.Not not) {
      Outcome opposite = judge(not.opposite());
      return new Outcome(/* met= */ opposite.failed(), /* failed= */ opposite.met());
    }
    if (criterion instanceof Criterion.Unopposed unopposed) {
      BitSet witnessed = judge(unopposed.witness()).met();
      BitSet opposed = judge(unopposed.objection()).failed();
      return new Outcome(without(witnessed, opposed), without(opposed, witnessed));
    }
    if (criterion instanceof Criterion.InPackage wanted) {
      return outcomes.get(criterion, key -> inPackage(wanted.name()));
    }
    if (criterion instanceof Criterion.Word word) {
      return outcomes.get(criterion, key -> word(word.folded()));
    }
    return outcomes.get(criterion, key -> onSlot((Criterion.OnSlot) criterion));
  }

  private Outcome all(List<Criterion> each) {
    BitSet met = everything();
    BitSet failed = new BitSet();
    for (Outcome outcome :
        (size() < LARGE ? each.stream() : each.parallelStream()).map(this::judge).toList()) {
      met.and(outcome.met());
      failed.or(outcome.failed());
    }
    return new Outcome(met, failed);
  }

  private Outcome word(String word) {
    BitSet met = source.holding(word);
    IntStream.range(0, size())
        .filter(at -> entries().get(at).variant().toUpperCase(Locale.ROOT).contains(word))
        .forEach(met::set);
    return new Outcome(met, without(everything(), met));
  }

  /** A catalogue has few spellings of packages, so each is read once. */
  private Outcome inPackage(PackageName wanted) {
    Slot slot = new Slot(Key.PACKAGE_NAME, Bound.TEXT);
    Map<String, Optional<PackageName>> names = new HashMap<>();
    BitSet inside = new BitSet();
    BitSet outside = new BitSet();
    for (List<ValueSource.Row> rows : List.of(source.stated(slot), source.doubtful(slot))) {
      for (ValueSource.Row row : rows) {
        Optional<PackageName> name = names.computeIfAbsent(row.text(), PackageName::of);
        int pins = name.map(PackageName::likelyPins).orElse(0);
        if (name.filter(wanted::mayBe).isEmpty()
            || (pins != 0 && wanted.likelyPins() != 0 && pins != wanted.likelyPins())) {
          outside.set(row.part());
        } else if (pins != 0 || wanted.likelyPins() == 0) {
          inside.set(row.part());
        }
      }
    }
    return new Outcome(without(inside, outside), without(outside, inside));
  }

  /** Readings that disagree leave their part unjudged. */
  private Outcome onSlot(Criterion.OnSlot criterion) {
    Stated stated = slots.get(criterion.slot(), key -> stated(criterion.slot()));
    BitSet inside = meeting(criterion, stated);
    BitSet outside = without(stated.parts(), inside);
    for (ValueSource.Row row : stated.doubtful()) {
      if (Double.isNaN(row.number())) {
        inside.set(row.part());
        outside.set(row.part());
      } else {
        (criterion.accepts(row) ? inside : outside).set(row.part());
      }
    }
    return new Outcome(without(inside, outside), without(outside, inside));
  }

  /** A query costs by its rows, so a range that holds most parts is found from those outside it. */
  private BitSet meeting(Criterion.OnSlot criterion, Stated stated) {
    if (!(criterion instanceof Criterion.Between range)
        || stated.sample().stream().filter(range::accepts).count() * 2 <= stated.sample().size()) {
      return source.meeting(criterion);
    }
    BitSet inside = (BitSet) stated.parts().clone();
    if (range.low() > -Double.MAX_VALUE) {
      inside.andNot(
          source.meeting(
              new Criterion.Between(range.slot(), -Double.MAX_VALUE, Math.nextDown(range.low()))));
    }
    if (range.high() < Double.MAX_VALUE) {
      inside.andNot(
          source.meeting(
              new Criterion.Between(range.slot(), Math.nextUp(range.high()), Double.MAX_VALUE)));
    }
    return inside;
  }

  private Stated stated(Slot slot) {
    List<ValueSource.Row> rows = source.stated(slot);
    BitSet parts = new BitSet(size());
    rows.forEach(row -> parts.set(row.part()));
    List<ValueSource.Row> sample =
        IntStream.iterate(0, i -> i < rows.size(), i -> i + 1 + rows.size() / SAMPLE)
            .mapToObj(rows::get)
            .toList();
    return new Stated(parts, sample, source.doubtful(slot));
  }

  /** Parts that lack the value come last either way, and equals stay in the order of numbers. */
  private IntStream sorted(BitSet parts, Search search) {
    SearchColumn sort = search.sort();
    if (sort == null) {
      return search.descending()
          ? parts.stream().map(part -> -part).sorted().map(part -> -part)
          : parts.stream();
    }
    int[] rank = ranks.get(sort.slot(), key -> ranks(sort.slot()));
    long sign = search.descending() ? -1 : 1;
    return parts.stream()
        .mapToLong(part -> (rank[part] == 0 ? size() + 1L : sign * rank[part]) * size() + part)
        .sorted()
        .mapToInt(key -> Math.floorMod(key, size()));
  }

  private int[] ranks(Slot slot) {
    Comparator<ValueSource.Row> order =
        Comparator.comparingDouble(ValueSource.Row::number).thenComparing(ValueSource.Row::text);
    List<ValueSource.Row> rows = source.stated(slot).stream().sorted(order).toList();
    int[] rank = new int[size()];
    for (int i = 0; i < rows.size(); i++) {
      boolean tie = i > 0 && order.compare(rows.get(i - 1), rows.get(i)) == 0;
      rank[rows.get(i).part()] = tie ? rank[rows.get(i - 1).part()] : i + 1;
    }
    return rank;
  }

  private BitSet everything() {
    BitSet all = new BitSet(size());
    all.set(0, size());
    return all;
  }

  private static BitSet without(BitSet parts, BitSet others) {
    BitSet rest = (BitSet) parts.clone();
    rest.andNot(others);
    return rest;
  }
}
