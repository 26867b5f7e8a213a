package partproof.pixel.sheet;

import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Quantity;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Mention;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.prose.ProseReader;
import partproof.datasheet.prose.Sentence;
import partproof.part.Key;
import partproof.part.Reading;

/** Bit times, the reset and the delay in the notes around a timing table. */
final class TimingProse implements ProseReader {
  private static final Phrase RESET_BEFORE = Words.phrase("{reset_before}");
  private static final Phrase RESET_BEHIND = Words.phrase("{reset_behind}");
  private static final Phrase RESET_LABEL = Words.phrase("reset(?: code|码) $");
  private static final Phrase LOW_TIME_LIMIT = Words.phrase("{low_time_limit}");
  private static final Phrase DELAY = Words.phrase("{data_delay}");
  private static final Phrase HIGH_TIME = Words.phrase("{high_time}");
  private static final Phrase CODE = Words.phrase("([01])\"? ?(?:码|code)");
  private static final Phrase PERIOD =
      Words.phrase("th ?\\+ ?tl ?= ?|t[01]h ?\\+ ?t[01]l(?= ?[≥>])");

  @Override
  public void read(Sentence sentence, Claims claims) {
    for (Mention time : sentence.mentions("time")) {
      String before = sentence.before(time, 90);
      if (LOW_TIME_LIMIT.isIn(before) && sentence.isCeiling(time)) {
        sentence.claim(claims, Key.TIMING_T0L, time, Bound.MAX);
        sentence.claim(claims, Key.TIMING_T1L, time, Bound.MAX);
      } else if (RESET_BEFORE.isIn(before) || RESET_BEHIND.isIn(sentence.behind(time, 60))) {
        sentence.claim(claims, Key.TIMING_RESET, time, Bound.MIN);
      } else if (DELAY.isIn(before)) {
        sentence.claim(claims, Key.SWITCHING_DELAY, time, Bound.MAX);
      } else if (before.isEmpty()
          && time.quantity().shape() == Quantity.Shape.LIMIT
          && sentence.follows(RESET_LABEL, 14)) {
        // A diagram puts the time on a line below its label.
        sentence.claim(claims, Key.TIMING_RESET, time, Bound.MIN);
      } else if (time.quantity().shape() == Quantity.Shape.RANGE && HIGH_TIME.isIn(before)) {
        // "A high time between 200 and 410 ns is read as a 0 code."
        CODE.first(sentence.behind(time, 30))
            .ifPresent(
                code ->
                    sentence.claim(
                        claims,
                        code.group(1).equals("0") ? Key.TIMING_T0H : Key.TIMING_T1H,
                        time,
                        Bound.TYP));
      }
    }
    sentence
        .after(PERIOD, "time", 1)
        .ifPresent(
            period ->
                period
                    .quantity()
                    .in(Key.TIMING_PERIOD.id(), null)
                    .ifPresent(
                        bounds ->
                            claims.fromProse(
                                Key.TIMING_PERIOD, Reading.of(bounds, sentence.quote(period)))));
  }
}
