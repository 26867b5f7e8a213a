package partproof.search;

import java.util.List;
import partproof.part.Key;
import partproof.part.PackageName;

/** What a part may meet, fail, or say too little about. */
public sealed interface Criterion {
  /** A criterion on one slot, which the database can filter on. */
  sealed interface OnSlot extends Criterion {
    Slot slot();

    boolean accepts(ValueSource.Row row);
  }

  /** Both ends count. */
  record Between(Slot slot, double low, double high) implements OnSlot {
    @Override
    public boolean accepts(ValueSource.Row row) {
      return row.number() >= low && row.number() <= high;
    }
  }

  /** The folded text is the whole value, or any stretch of it. */
  record Text(Slot slot, String text, boolean whole) implements OnSlot {
    @Override
    public boolean accepts(ValueSource.Row row) {
      return whole ? row.text().equals(text) : row.text().contains(text);
    }
  }

  /** The package, under any of its names. SOIC means any count of pins, but SOT-23 three. */
  record InPackage(PackageName name) implements Criterion {}

  record Word(String folded) implements Criterion {}

  record All(List<Criterion> each) implements Criterion {}

  record Not(Criterion opposite) implements Criterion {}

  /** Met if some witness is met and no objection fails; failed in the opposite case. */
  record Unopposed(Criterion witness, Criterion objection) implements Criterion {}

  static Criterion any(List<Criterion> each) {
    return new Not(new All(each.stream().<Criterion>map(Not::new).toList()));
  }

  static Criterion atLeast(Slot slot, double low) {
    return new Between(slot, low, Double.MAX_VALUE);
  }

  static Criterion atMost(Slot slot, double high) {
    return new Between(slot, -Double.MAX_VALUE, high);
  }

  static Criterion is(Key key, String text) {
    return new Text(new Slot(key, Bound.TEXT), Spelling.fold(text), true);
  }

  /** The parameter's minimum and maximum enclose the stretch from low to high. */
  static Criterion covers(Key key, double low, double high) {
    return new All(
        List.of(atMost(new Slot(key, Bound.MIN), low), atLeast(new Slot(key, Bound.MAX), high)));
  }

  /** Some supply range of the sheet holds these voltages, and none rules them out. */
  static Criterion runsAt(double low, double high) {
    Criterion table = covers(Key.ELECTRICAL_SUPPLY, low, high);
    Criterion prose = covers(Key.ELECTRICAL_STATED_SUPPLY, low, high);
    Criterion rating = covers(Key.RATING_SUPPLY, low, high);
    // A rating that starts near 0 V says what the part survives, not where it works.
    Criterion workingRating =
        new All(List.of(rating, atLeast(new Slot(Key.RATING_SUPPLY, Bound.MIN), 1)));
    return new Unopposed(
        any(List.of(table, prose, workingRating)), new All(List.of(table, prose, rating)));
  }
}
