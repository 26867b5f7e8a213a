package partproof.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.part.Key;
import partproof.part.Part;

/** Picks the parts that are worth judging in full as substitutes. It gives no verdict. */
public final class Shortlist {
  /** A new board costs more than new firmware, and that more than a new process. */
  private static final int BOARD = 16;

  private static final int FIRMWARE = 4;
  private static final int PROCESS = 1;
  private static final double SAME_SIZE_MM = 0.25;

  private final SearchIndex index;
  private final Part original;
  private final int[] scores;

  private Shortlist(SearchIndex index, Part original) {
    this.index = index;
    this.original = original;
    scores = new int[index.numbers().size()];
  }

  /** Part numbers, the most promising first. The part's own may be among them. */
  public static List<String> of(SearchIndex index, Part part, int limit) {
    Shortlist shortlist = new Shortlist(index, part);
    shortlist.weighAll();
    return IntStream.range(0, shortlist.scores.length)
        .boxed()
        .sorted(Comparator.comparingInt(each -> -shortlist.scores[each]))
        .limit(limit)
        .map(index.numbers()::get)
        .toList();
  }

  private void weighAll() {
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
    overlap(BOARD, Key.RATING_SUPPLY);
    overlap(FIRMWARE, Key.TIMING_T0H);
    overlap(FIRMWARE, Key.TIMING_T1H);
    same(FIRMWARE, Key.PROTOCOL_COLOR_ORDER);
    same(FIRMWARE, Key.PROTOCOL_BITS_PER_PIXEL);
    same(PROCESS, Key.MSL_LEVEL);
    Slot peak = new Slot(Key.REFLOW_PEAK, Bound.MAX);
    number(peak).ifPresent(degrees -> weigh(PROCESS, Criterion.atLeast(peak, degrees)));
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
