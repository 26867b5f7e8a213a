package partproof.datasheet.pins;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;

/**
 * The pins that a cell names: {@code 2, 5}, {@code 15-10}, {@code B1/B3}, {@code 9 (exposed pad)}.
 *
 * @param tag the variant that the cell says they hold for, as in {@code 3 (R5)}; may be empty
 * @param endsInPad whether the last is an exposed pad or a tab
 */
record PinIds(List<String> ids, String tag, boolean endsInPad) {
  private static final int MAX_LENGTH = 600;
  private static final int MAX_PAD_LENGTH = 32;
  private static final int MAX_RUN = 64;
  private static final Words WORDS = Words.of(PinIds.class);
  private static final Phrase PAD = WORDS.compile("\\(?\\b{pad_id}\\b\\)?|\\(?{pad}\\)?");
  private static final Phrase NONE = WORDS.compile("{no_pin}");
  private static final Pattern FILLER =
      Pattern.compile("\\(\\d\\)|\\(note ?\\d\\)|\\^[\\d,]+|pins?\\.?|[引管]?脚|[#*]|\\.$");
  private static final Pattern START = Pattern.compile("(?:pins?\\.? ?|[引管]脚|#|[a-z]{1,2} ?)?\\d");
  private static final Pattern TAG = Pattern.compile("\\(([a-z\\d][^()]{0,24})\\)$");

  /** Rows of balls skip the letters that look like digits or each other. */
  private static final String ROW = "[ab]?[a-hj-npr-z]";

  private static final Pattern ITEM =
      Pattern.compile(
          "(?:(%s) ?)?(\\d{1,3})(?: ?(?:[~-]|to|\\.{2,3}|至) ?\\1?(\\d{1,3}))?(?:(?:[ ,、/;&]|and)+|$)"
              .formatted(ROW));

  /** Whether the cell says that this package lacks the pin. */
  static boolean isNone(String folded) {
    return folded.length() < 5 && NONE.is(folded);
  }

  static Optional<PinIds> in(String folded) {
    if (folded.length() <= 2
        && !folded.isEmpty()
        && folded.chars().allMatch(c -> c >= '1' && c <= '9')) {
      return Optional.of(new PinIds(List.of(folded), "", false));
    }
    if (folded.length() > MAX_LENGTH
        || !(START.matcher(folded).lookingAt()
            || (folded.length() <= MAX_PAD_LENGTH && PAD.pattern().matcher(folded).lookingAt()))) {
      return Optional.empty();
    }
    String text = FILLER.matcher(folded).replaceAll(" ").strip();
    boolean pad = PAD.isIn(text);
    // "9 (pad)" numbers the pad, and "4, pad" adds it.
    boolean numberedPad = pad && text.matches(".*\\d ?(?:\\(.*|[a-z ]+)|\\D+ \\(?\\d+\\)?");
    text = pad ? PAD.removeFrom(text).replaceAll("^[ ,/(]+|[ ,/)]+$", "") : text;
    Matcher tagged = TAG.matcher(text);
    String tag = tagged.find() ? tagged.group(1).toUpperCase(Locale.ROOT) : "";
    text = tag.isEmpty() ? text : text.substring(0, tagged.start()).strip();
    List<String> ids = new ArrayList<>();
    Matcher item = ITEM.matcher(text);
    for (int at = 0; at < text.length(); at = item.end()) {
      if (!item.region(at, text.length()).lookingAt() || !addRun(item, ids)) {
        return Optional.empty();
      }
    }
    if (pad && !numberedPad) {
      ids.add(Pinout.PAD);
    }
    return ids.isEmpty() ? Optional.empty() : Optional.of(new PinIds(ids, tag, pad));
  }

  private static boolean addRun(Matcher item, List<String> ids) {
    String row = item.group(1) == null ? "" : item.group(1).toUpperCase(Locale.ROOT);
    int from = Integer.parseInt(item.group(2));
    int to = item.group(3) == null ? from : Integer.parseInt(item.group(3));
    if (Math.abs(to - from) > MAX_RUN) {
      return false;
    }
    // Some vendors give the exposed pad the number 0.
    PinNames.run(from, to).forEach(n -> ids.add(n == 0 && row.isEmpty() ? Pinout.PAD : row + n));
    return true;
  }
}
