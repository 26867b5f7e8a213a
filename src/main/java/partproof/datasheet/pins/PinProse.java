package partproof.datasheet.pins;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Passage;
import partproof.datasheet.prose.Phrase;

/** A paragraph for each pin: "SW (Pin 1): Switch node", or "Pin 1 (SW): Switch node". */
final class PinProse {
  private static final int MAX_HEADING_LENGTH = 80;
  private static final Words WORDS = Words.of(PinProse.class);
  private static final String NAME = "[/+-]?[a-z\\d][a-z\\d_/+#-]{0,20}";
  private static final String NAMES = NAME + "(?:(?: ?[,、~] ?| to )" + NAME + "){0,15}";
  private static final String PIN = "(?:pins?|引脚|管脚)";
  private static final Phrase NAME_FIRST =
      WORDS.compile(
          "(?:^|(?<=[.。:)] ?))(%s|{pad}) ?\\(((?:{pad} |na/)?(?:%s|第?\\d+脚)[^():]{0,80}(?:\\([^()]*\\))?)\\) ?:"
              .formatted(NAMES, PIN));
  private static final Phrase NUMBER_FIRST =
      WORDS.compile("^(?:%s ?|第)([\\d, 、~-]+?)脚? ?\\((%s)\\) ?:".formatted(PIN, NAMES));
  private static final Phrase PACKAGES =
      WORDS.compile("(?:pin functions ?)?\\(([^()]*{package_words}[^()]*)\\)");
  private static final Phrase PAD_FIRST = WORDS.compile("({pad}) (?:pin )?(\\d+)");

  private final List<PinDraft> drafts = new ArrayList<>();
  private final PinDraft common = new PinDraft();
  private List<String> packages = List.of();

  private PinProse() {}

  static void read(List<Passage> passages, Pinouts pinouts) {
    PinProse reader = new PinProse();
    passages.forEach(reader::read);
    if (reader.drafts.isEmpty()) {
      reader.common.pinouts("", Pinout.Source.LIST).forEach(pinouts::add);
    }
    for (int i = 0; i < reader.drafts.size(); i++) {
      PinDraft draft = reader.drafts.get(i);
      draft.addAll(reader.common);
      String label = reader.packages.size() == reader.drafts.size() ? reader.packages.get(i) : "";
      draft.pinouts(label, Pinout.Source.LIST).forEach(pinouts::add);
    }
  }

  private void read(Passage passage) {
    String text = passage.text();
    if (drafts.isEmpty() && text.length() < MAX_HEADING_LENGTH && PACKAGES.is(text)) {
      MatchResult named = PACKAGES.all(text).get(0);
      packages = List.of(passage.printed(named.start(1), named.end(1)).split(" ?/ ?"));
    }
    if (!text.contains("):") && !text.contains(") :")) {
      return;
    }
    List<MatchResult> items = NAME_FIRST.all(text);
    for (int i = 0; i < items.size(); i++) {
      add(
          passage,
          items.get(i),
          1,
          2,
          i + 1 < items.size() ? items.get(i + 1).start() : text.length());
    }
    NUMBER_FIRST.first(text).ifPresent(item -> add(passage, item, 2, 1, text.length()));
  }

  /** "Pin 1/Pin 8" gives the pin in each of two packages. */
  private void add(Passage passage, MatchResult item, int name, int numbers, int end) {
    String[] each = item.group(numbers).replace("第", "").split(" ?/ ?(?=pin|na\\b|exposed)", -1);
    while (each.length > 1 && drafts.size() < each.length) {
      drafts.add(new PinDraft());
    }
    for (int i = 0; i < each.length; i++) {
      PinDraft draft = each.length > 1 ? drafts.get(i) : common;
      PinIds.in(PAD_FIRST.pattern().matcher(each[i]).replaceFirst("$2 ($1)"))
          .ifPresent(
              ids ->
                  draft.add(
                      ids,
                      PinNames.tidy(passage.printed(item.start(name), item.end(name))),
                      "",
                      passage.printed(item.end(), end),
                      "",
                      passage.quote(item)));
    }
  }
}
