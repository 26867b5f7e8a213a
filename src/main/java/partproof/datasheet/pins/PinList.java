package partproof.datasheet.pins;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import partproof.datasheet.extract.Outline;
import partproof.datasheet.extract.Words;
import partproof.datasheet.layout.Paragraph;
import partproof.datasheet.pins.Pinout.Entry;
import partproof.datasheet.prose.Passage;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.table.Row;
import partproof.part.Evidence;

/** Pins listed beside a drawing: "1. BASE 2. EMITTER". Only a whole list of known names is read. */
final class PinList {
  /**
   * @param style its number among those that a package's outline lists; empty if it has none
   */
  private record Found(Pinout pinout, String style) {}

  private static final int MAX_LENGTH = 400;
  private static final int MAX_TITLE_LENGTH = 30;
  private static final int MAX_LISTS = 200;
  private static final int ITEMS_AMONG_PROSE = 3;
  private static final Words WORDS = Words.of(PinList.class);
  private static final String IDS = "(\\d\\d?(?: ?[,、] ?\\d\\d?){0,5})";
  private static final Phrase ITEM =
      WORDS.compile(
          "(?<![a-z\\d.])(?:(?:pins? ?#?|引脚|管脚)%s[ .:、)=-]*|\\(?%s(?: ?(?:[.:、)=-]+|脚:?) ?| ?(?={electrode})))"
                  .formatted(IDS, IDS)
              // A digit after "gate" may number the gate, or the next pin.
              + "({electrode}(?: ?\\d(?=$| \\(?\\d)|(?![a-z]))"
              + "|(?:{pin_noun}|(?!pin\\b)[a-z][a-z\\d_/]{0,9}[+#]?)(?![a-z\\d]))[ ,;.]*");
  private static final Phrase STYLE = WORDS.compile("style (\\d+)(:?)");
  private static final Phrase ELECTRODE = WORDS.compile("\\d ?[.:、] ?{electrode}");
  private static final Phrase DIODE = WORDS.compile("anode|cathode|[阴阳]极");
  private static final List<Set<String>> INITIALS =
      List.of(Set.of("b", "c", "e"), Set.of("g", "d", "s"));

  private final List<Entry> run = new ArrayList<>();
  private final List<Found> lists = new ArrayList<>();
  private final Set<String> ownStyles = new HashSet<>();
  private String label = "";
  private String lastLabel = "";
  private String style = "";

  private PinList() {}

  static void read(Outline outline, Pinouts pinouts) {
    PinList reader = new PinList();
    outline.passages().forEach(reader::read);
    reader.endRun();
    reader.lastLabel = "";
    outline.grids().forEach(grid -> grid.rows().forEach(reader::read));
    reader.endRun();
    reader.addTo(pinouts);
  }

  /** Beside a drawing, a list may have been taken for cells of a table. */
  private void read(Row row) {
    for (int column : row.filledColumns().toArray()) {
      String text = row.text(column);
      if (text.length() > 2
          && text.length() < MAX_LENGTH
          && (ITEM.pattern().matcher(text).lookingAt() || text.startsWith("style "))) {
        if (run.isEmpty() || text.startsWith("1")) {
          lastLabel =
              PinLabels.packagesIn(
                  new Passage(
                      new Paragraph(
                          row.filledColumns().mapToObj(row::cell).toList(), Paragraph.Style.BODY)));
        }
        read(Passage.of(row.cell(column)));
      }
    }
  }

  private void read(Passage passage) {
    String text = passage.text();
    if (text.length() > MAX_LENGTH) {
      return;
    }
    for (MatchResult named : STYLE.all(text)) {
      if (named.group(2).isEmpty()) {
        ownStyles.add(named.group(1));
      } else {
        endRun();
        // In a row of several, we cannot tell whose pins follow.
        style = STYLE.all(text).size() == 1 ? named.group(1) : "?";
      }
    }
    List<MatchResult> items = ITEM.all(text);
    if (items.isEmpty()) {
      String named = text.length() < MAX_TITLE_LENGTH ? PinLabels.packagesIn(passage) : "";
      lastLabel = named.isEmpty() ? lastLabel : named;
    } else if (items.size() >= ITEMS_AMONG_PROSE
        || STYLE.removeFrom(ITEM.removeFrom(text)).isEmpty()) {
      items.forEach(item -> add(passage, item));
    } else {
      // A line of the list may have been joined to the text on its left.
      items.stream()
          .filter(item -> item.end() == text.length() && ELECTRODE.is(item.group()))
          .forEach(item -> add(passage, item));
    }
  }

  private void add(Passage passage, MatchResult item) {
    String name = PinNames.tidy(passage.printed(item.start(3), item.end(3)));
    Evidence evidence = passage.quote(item);
    for (String id : item.group(item.group(1) != null ? 1 : 2).split("\\D+", -1)) {
      if (run.stream().anyMatch(pin -> pin.id().equals(id) || !isBeside(pin, evidence))) {
        endRun();
      }
      label = run.isEmpty() ? lastLabel : label;
      run.add(new Entry(id, name, evidence));
    }
  }

  private static boolean isBeside(Entry pin, Evidence evidence) {
    return Objects.equals(pin.evidence().place().page(), evidence.place().page());
  }

  private void endRun() {
    Pinout list = new Pinout(label, Pinout.Source.LIST, run);
    List<String> names = run.stream().map(pin -> pin.name().toLowerCase(Locale.ROOT)).toList();
    boolean known =
        names.size() == 2
            ? names.stream().allMatch(DIODE::is)
            : INITIALS.contains(Set.copyOf(names))
                || (names.stream().anyMatch(PinTypes::isAnchor)
                    && names.stream().filter(PinTypes::isFamiliar).count() * 3
                        >= names.size() * 2L);
    if (known && list.isPlausible() && list.isWhole() && lists.size() < MAX_LISTS) {
      lists.add(new Found(list, style));
    }
    run.clear();
  }

  /** An outline lists the pins of every part ever made in its package; the sheet names its own. */
  private void addTo(Pinouts pinouts) {
    List<Pinout> own =
        lists.stream()
            .filter(each -> each.style().isEmpty() || ownStyles.equals(Set.of(each.style())))
            .map(Found::pinout)
            .toList();
    for (Pinout list : own) {
      Set<String> rivals =
          own.stream()
              .filter(other -> other.count() == list.count() && !other.agreesWith(list))
              .map(Pinout::label)
              .collect(Collectors.toSet());
      if (!rivals.contains(list.label())) {
        pinouts.add(rivals.isEmpty() ? list.labelled("") : list);
      }
    }
  }
}
