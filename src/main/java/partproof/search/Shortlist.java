package partproof.search;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.part.Category;
import partproof.part.Key;
import partproof.part.PackageName;
import partproof.part.Part;

/** Picks the parts that are worth judging in full as substitutes. It gives no verdict. */
public final class Shortlist {
  /** A new board costs more than new firmware, and that more than a new process. */
  private static final int BOARD = 16;

  private static final int FIRMWARE = 4;
  private static final int PROCESS = 1;
  private static final int FUNCTION = 128;
  private static final double SAME_SIZE_MM = 0.25;
  private static final int PINS_WEIGHED = 16;

  /** So that one large family does not fill the list. */
  private static final int MOST_OF_A_FAMILY = 12;

  private final SearchIndex index;
  private final Part original;
  private final int[] scores;

  private Shortlist(SearchIndex index, Part original) {
    this.index = index;
    this.original = original;
    scores = new int[index.entries().size()];
  }

  /** The most promising first. Of the part's own family, only if it was ordered as one variant. */
  public static List<Entry> of(SearchIndex index, Part part, int limit) {
    Shortlist shortlist = new Shortlist(index, part);
    shortlist.weighAll();
    Map<String, Integer> taken = new HashMap<>();
    return IntStream.range(0, shortlist.scores.length)
        .boxed()
        .sorted(Comparator.comparingInt(each -> -shortlist.scores[each]))
        .map(index.entries()::get)
        .filter(entry -> !entry.mpn().equalsIgnoreCase(part.mpn()) || isSibling(entry, part))
        .filter(entry -> taken.merge(entry.mpn(), 1, Integer::sum) <= MOST_OF_A_FAMILY)
        .limit(limit)
        .toList();
  }

  private static boolean isSibling(Entry entry, Part part) {
    return !entry.variant().isEmpty()
        && part.sheet().variants().stream().noneMatch(own -> own.isNumbered(entry.variant()));
  }

  private void weighAll() {
    if (original.isAddressable()) {
      weigh(
          FUNCTION,
          Criterion.any(
              Stream.of(Category.PIXEL, Category.LED_DRIVER)
                  .map(it -> Criterion.is(Key.CATEGORY, it.label()))
                  .toList()));
      weighAsPixel();
    } else {
      weigh(FUNCTION, Criterion.is(Key.CATEGORY, original.category().label()));
      weighOwnValues();
    }
    overlap(BOARD, Key.RATING_SUPPLY);
    same(PROCESS, Key.MSL_LEVEL);
    atLeast(PROCESS, Key.REFLOW_PEAK);
  }

  /** By the category's filters, which say whether a value must be equal or may be higher. */
  private void weighOwnValues() {
    PackageName.of(original.sheet()).ifPresent(name -> weigh(BOARD, new Criterion.InPackage(name)));
    original.sheet().pinout().stream()
        .limit(PINS_WEIGHED)
        .forEach(pin -> same(PROCESS, new Key("pin_type." + pin.id())));
    same(FUNCTION, Key.TRANSISTOR_POLARITY);
    for (CategoryView.Filter filter : CategoryView.of(original).filters()) {
      Slot slot = new SearchColumn(filter.key()).slot();
      if (filter.operator().equals("≥")) {
        atLeast(FIRMWARE, filter.key());
      } else if (filter.operator().equals("=")) {
        number(slot).ifPresent(value -> weigh(FUNCTION, new Criterion.Between(slot, value, value)));
      }
    }
  }

  private void atLeast(int weight, Key key) {
    Slot max = new Slot(key, Bound.MAX);
    number(max).ifPresent(value -> weigh(weight, Criterion.atLeast(max, value)));
  }

  private void weighAsPixel() {
    List<Criterion> pins =
        original.sheet().pins().stream()
            .map(pin -> Criterion.is(Key.pin(pin.number()), pin.role().name()))
            .toList();
    weigh(BOARD, new Criterion.All(pins));
    original.sheet().pins().stream()
        .reduce((earlier, later) -> later)
        .map(last -> new Slot(Key.pin(last.number() + 1), Bound.TEXT))
        .ifPresent(extra -> weigh(BOARD, new Criterion.Not(new Criterion.Text(extra, "", false))));
    for (Key key : List.of(Key.PACKAGE_LENGTH, Key.PACKAGE_WIDTH)) {
      Slot slot = new Slot(key, Bound.TYP);
      number(slot)
          .ifPresent(
              mm ->
                  weigh(BOARD, new Criterion.Between(slot, mm - SAME_SIZE_MM, mm + SAME_SIZE_MM)));
    }
    overlap(FIRMWARE, Key.TIMING_T0H);
    overlap(FIRMWARE, Key.TIMING_T1H);
    same(FIRMWARE, Key.PROTOCOL_COLOR_ORDER);
    same(FIRMWARE, Key.PROTOCOL_BITS_PER_PIXEL);
  }

  private void same(int weight, Key key) {
    original.sheet().value(key).ifPresent(text -> weigh(weight, Criterion.is(key, text)));
  }

  private void overlap(int weight, Key key) {
    Slot min = new Slot(key, Bound.MIN);
    Slot max = new Slot(key, Bound.MAX);
    weigh(
        weight,
        new Criterion.All(
            Stream.concat(
                    number(min).map(low -> Criterion.atLeast(max, low)).stream(),
                    number(max).map(high -> Criterion.atMost(min, high)).stream())
                .toList()));
  }

  private Optional<Double> number(Slot slot) {
    return original.parameter(slot.key()).map(p -> slot.bound().number(p.reading().bounds()));
  }

  /** A part that does not say stands between those that fit and those that do not. */
  private void weigh(int weight, Criterion criterion) {
    SearchIndex.Outcome outcome = index.judge(criterion);
    outcome.met().stream().forEach(part -> scores[part] += weight);
    outcome.failed().stream().forEach(part -> scores[part] -= 2 * weight);
  }
}
