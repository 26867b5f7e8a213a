package partproof.datasheet.category;

import java.util.List;
import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Quantity;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Mention;
import partproof.datasheet.prose.Passage;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.prose.Sentence;
import partproof.part.Key;

/** The capacitors that a regulator's prose asks for: a least value as min, advice as typ. */
final class Capacitors {
  private static final Words WORDS = Words.of(Capacitors.class);
  private static final Phrase MICROFARADS = WORDS.compile("[μu]f");
  private static final Phrase INPUT = WORDS.compile("{input_capacitor}");
  private static final Phrase OUTPUT = WORDS.compile("{output_capacitor}");
  private static final Phrase STABLE = WORDS.compile("{stable_with}");
  private static final Phrase BOTH = WORDS.compile("input and output|输入[和与及、]输出");
  private static final Phrase LEAST_BEFORE = WORDS.compile("{least_before}");
  private static final Phrase LEAST_BEHIND = WORDS.compile("{least_behind}");
  private static final Phrase ADVISED = WORDS.compile("{advised}|{stable_with}");
  private static final Phrase ONLY_ADVISED = WORDS.compile("{recommended}");

  /** Test conditions, worked examples, upper limits and other capacitors. */
  private static final Phrase BESIDE_THE_POINT =
      WORDS.compile(
          "=|example|\\bif\\b|\\bwhen\\b|(?:maximum|up to)[^\\d]{0,40}[\\d.]+ ?-?[μu]f|(?:no|not) (?:greater|larger|more)|feed-?forward|boot|soft|noise|adjust|例如|如果|自举|最大");

  private Capacitors() {}

  static void read(List<Passage> passages, Claims claims) {
    List<Sentence> sentences =
        passages.stream()
            .filter(passage -> MICROFARADS.isIn(passage.text()))
            .flatMap(passage -> Sentence.split(passage, new Sentence.Context("", "")).stream())
            .toList();
    for (Sentence sentence : sentences) {
      boolean input = sentence.says(INPUT);
      boolean output = sentence.says(OUTPUT) || (!input && sentence.says(STABLE));
      if ((!input && !output) || sentence.says(BESIDE_THE_POINT)) {
        continue;
      }
      List<Mention> values = sentence.mentions("capacitance");
      if (values.size() != 1) {
        continue;
      }
      boolean both = sentence.says(BOTH);
      if (both || !output) {
        claim(sentence, values.get(0), Key.DESIGN_INPUT_CAPACITOR, claims);
      }
      if (both || !input) {
        claim(sentence, values.get(0), Key.DESIGN_OUTPUT_CAPACITOR, claims);
      }
    }
  }

  private static void claim(Sentence sentence, Mention value, Key key, Claims claims) {
    Quantity.Shape shape = value.quantity().shape();
    boolean least =
        (shape == Quantity.Shape.LIMIT && value.quantity().bounds().min() != null)
            || LEAST_BEFORE.isIn(sentence.before(value, 60))
            || LEAST_BEHIND.isIn(sentence.behind(value, 40));
    if (shape != Quantity.Shape.RANGE && (least || sentence.says(ADVISED))) {
      boolean required = least && !sentence.says(ONLY_ADVISED);
      sentence.claim(claims, key, value, required ? Bound.MIN : Bound.TYP);
    }
  }
}
