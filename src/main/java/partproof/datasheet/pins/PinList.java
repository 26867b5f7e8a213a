package partproof.datasheet.pins;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import partproof.datasheet.extract.Words;
import partproof.datasheet.pins.Pinout.Entry;
import partproof.datasheet.prose.Passage;
import partproof.datasheet.prose.Phrase;
import partproof.part.Evidence;

/** Pins listed beside a drawing: "1. BASE 2. EMITTER". Only a whole list of known names is read. */
final class PinList {
  private static final int MAX_LENGTH = 400;
  private static final int ITEMS_AMONG_PROSE = 3;
  private static final Words WORDS = Words.of(PinList.class);
  private static final String IDS = "(\\d\\d?(?: ?[,、] ?\\d\\d?){0,5})";
  private static final Phrase ITEM =
      WORDS.compile(
          "(?<![a-z\\d.])(?:(?:pins? ?#?|引脚|管脚)%s[ .:、)=-]*|\\(?%s ?(?:[.:、)=-]+|脚:?) ?)"
                  .formatted(IDS, IDS)
              + "({plain_name}(?! ?[.:)、=-] ?[a-z])|{plain_name}(?<![\\d ])|[a-z][a-z\\d_/]{0,9}[+#]?)(?![a-z\\d])[ ,;.]*");

  private final Pinouts pinouts;
  private final List<Entry> run = new ArrayList<>();
  private final List<Pinout> lists = new ArrayList<>();
  private String label = "";
  private String lastLabel = "";

  private PinList(Pinouts pinouts) {
    this.pinouts = pinouts;
  }

  static void read(List<Passage> passages, Pinouts pinouts) {
    PinList reader = new PinList(pinouts);
    passages.stream().filter(each -> each.text().length() <= MAX_LENGTH).forEach(reader::read);
    reader.endRun();
    reader.addLists();
  }

  private void read(Passage passage) {
    List<MatchResult> items = ITEM.all(passage.text());
    if (passage.text().length() < 24 && items.isEmpty()) {
      String named = PinLabels.packagesIn(passage);
      lastLabel = named.isEmpty() ? lastLabel : named;
    }
    if (items.isEmpty()
        || (items.size() < ITEMS_AMONG_PROSE && !ITEM.removeFrom(passage.text()).isEmpty())) {
      return;
    }
    for (MatchResult item : items) {
      String name = passage.printed(item.start(3), item.end(3));
      Evidence evidence = passage.quote(item);
      for (String id : item.group(item.group(1) != null ? 1 : 2).split("\\D+", -1)) {
        if (run.stream().anyMatch(pin -> pin.id().equals(id) || !isBeside(pin, evidence))) {
          endRun();
        }
        label = run.isEmpty() ? lastLabel : label;
        run.add(new Entry(id, PinNames.tidy(name), evidence));
      }
    }
  }

  private static boolean isBeside(Entry pin, Evidence evidence) {
    return Objects.equals(pin.evidence().place().page(), evidence.place().page());
  }

  private void endRun() {
    Pinout list = new Pinout(label, Pinout.Source.LIST, run);
    long known = run.stream().filter(pin -> PinTypes.isFamiliar(pin.name())).count();
    if (list.isPlausible()
        && list.isWhole()
        && known * 3 >= run.size() * 2L
        && run.stream().map(Entry::name).anyMatch(PinTypes::isAnchor)
        && (run.size() > 2
            || run.stream().allMatch(pin -> pin.name().matches("(?i)[ac].*ode|[阴阳]极")))) {
      lists.add(list);
    }
    run.clear();
  }

  /** A package's outline may list the pins of every part ever made in it. */
  private void addLists() {
    for (Pinout list : lists) {
      List<Pinout> others = lists.stream().filter(other -> !other.agreesWith(list)).toList();
      if (others.isEmpty()) {
        pinouts.add(list.labelled(""));
      } else if (others.stream()
          .noneMatch(
              other -> other.label().equals(list.label()) && other.count() == list.count())) {
        pinouts.add(list);
      }
    }
  }
}
