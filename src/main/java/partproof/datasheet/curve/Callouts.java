package partproof.datasheet.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.datasheet.curve.Callout.Form;
import partproof.datasheet.curve.Callout.Measure;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;

/** Finds the figures in a picture's labels, and the words that go with each. */
final class Callouts {
  private static final Words WORDS = Words.of(Callouts.class);

  private static final Phrase COOLING_ZONE = WORDS.compile("{cooling_zone}");
  private static final Phrase LEADS_WITH_LIMIT = WORDS.compile("^(?:{most}|{least})[.:]?\\d");
  private static final Phrase MOST_BEFORE = WORDS.compile("{under}[:.]?$");
  private static final Phrase LEAST_BEFORE = WORDS.compile("{over}[:.]?$");
  private static final Phrase MOST = WORDS.compile("{most}|{and_under}");
  private static final Phrase LEAST = WORDS.compile("{least}|{and_over}");
  private static final Phrase LIMIT_AFTER =
      WORDS.compile("^[.,(]*(?:{most}|{least}|{and_under}|{and_over})[.)]*");
  private static final Phrase SYMBOL = WORDS.compile("ts[(.,_]?m(?:ax|in)|tmax");
  private static final Phrase KNOWN =
      WORDS.compile("{soak}(?:ing)?|{liquid}|{top}|reflow|solder(?:ing)?|time|zone|时间|回流|焊接|区");

  private Callouts() {}

  static List<Callout> in(List<Label> labels) {
    List<Label> notes =
        labels.stream().filter(label -> Numeral.in(Numeral.spelt(label)).isEmpty()).toList();
    List<Label> figured = labels.stream().filter(label -> !notes.contains(label)).toList();
    List<Callout> callouts = new ArrayList<>();
    for (Label label : figured) {
      read(label, notes.stream().filter(n -> belongs(n, label, figured)).toList(), callouts);
    }
    // A zone's heading may be far over its time.
    List<Label> cooling = notes.stream().filter(note -> COOLING_ZONE.is(note.tight())).toList();
    callouts.removeIf(
        c ->
            c.measure() == Measure.TIME
                && c.high() > Times.LONGEST_AT_PEAK_S
                && cooling.stream().anyMatch(zone -> zone.spans(c.box().centreX())));
    return callouts;
  }

  /** "MAX." by itself ends the line above it, and starts the one below only if there is none. */
  private static boolean belongs(Label note, Label label, List<Label> figured) {
    return label.isOver(note)
        || (note.isOver(label)
            && !(LIMIT_AFTER.is(note.tight()) && figured.stream().anyMatch(f -> f.isOver(note))));
  }

  private static void read(Label label, List<Label> notes, List<Callout> callouts) {
    String text = Numeral.spelt(label);
    List<Numeral> found = Numeral.in(text);
    boolean limitsLead = LEADS_WITH_LIMIT.isIn(text);
    String above = joined(notes.stream().filter(note -> note.isOver(label)));
    String below = joined(notes.stream().filter(label::isOver));
    int from = 0;
    for (int i = 0; i < found.size(); i++) {
      Numeral each = found.get(i);
      boolean last = i + 1 == found.size();
      String rest = text.substring(each.end(), last ? text.length() : found.get(i + 1).start());
      String limit = limitsLead ? "" : LIMIT_AFTER.first(rest).map(MatchResult::group).orElse("");
      String before = text.substring(from, each.start());
      String after = last ? rest : limit;
      from = each.end() + limit.length();
      Form form =
          each.first() != each.second()
              ? Form.RANGE
              : form(before, after)
                  .or(() -> found.size() == 1 ? formOfNotes(above, below) : Optional.empty())
                  .orElse(Form.LONE);
      // An unknown word beside a lone time may be a misread "min" or "over".
      boolean unexplained =
          each.measure() == Measure.TIME
              && form == Form.LONE
              && KNOWN.removeFrom(before + "|" + after).matches(".*\\p{L}{2}.*");
      callouts.add(
          new Callout(
              each.measure(),
              form,
              Math.min(each.first(), each.second()),
              Math.max(each.first(), each.second()),
              String.join(
                  "|", above, before + text.substring(each.start(), each.end()) + after, below),
              Stream.concat(Stream.of(label), notes.stream()).toList(),
              !unexplained && each.isLegible(label)));
    }
  }

  private static String joined(Stream<Label> notes) {
    return notes.map(Label::tight).collect(Collectors.joining("|"));
  }

  private static Optional<Form> formOfNotes(String above, String below) {
    return form("", LIMIT_AFTER.is(below) ? below : "")
        .or(() -> form(above, LIMIT_AFTER.is(above) ? above : ""));
  }

  private static Optional<Form> form(String before, String after) {
    String both = SYMBOL.removeFrom(before + "|" + after);
    boolean most = MOST_BEFORE.isIn(before) || MOST.isIn(both);
    boolean least = LEAST_BEFORE.isIn(before) || LEAST.isIn(both);
    // "Above 220 °C max" is a level, whose time has the limit.
    return least ? Optional.of(Form.AT_LEAST) : most ? Optional.of(Form.AT_MOST) : Optional.empty();
  }
}
