package partproof.search;

import java.util.BitSet;
import java.util.List;

/** The values of each part's default revision. A "part" here is a place in {@link #entries}. */
public interface ValueSource {
  /** One stated value: a number, or a folded text. */
  record Row(int part, double number, String text) {
    /** For an implausible reading, which proves nothing either way. */
    public static Row unusable(int part) {
      return new Row(part, Double.NaN, "");
    }
  }

  /** Every part number, in order. */
  List<String> numbers();

  /** In the order of the numbers, so that a family's variants stand together. */
  List<Entry> entries();

  /** The parts whose search text, alias or order code holds a folded word. */
  BitSet holding(String word);

  /** The parts whose preferred reading meets the criterion. */
  BitSet meeting(Criterion.OnSlot criterion);

  /** What each part's preferred reading states. */
  List<Row> stated(Slot slot);

  /** What every reading states, for the parts that have several or an implausible one. */
  List<Row> doubtful(Slot slot);
}
