package partproof.datasheet.ordering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.datasheet.extract.Outline;
import partproof.datasheet.ordering.Orderable.Housing;
import partproof.datasheet.prose.Passage;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.table.Grid;
import partproof.datasheet.table.Row;
import partproof.part.Evidence;
import partproof.part.OrderNumber;
import partproof.part.PackageName;
import partproof.part.Reading;

/** The packages that a sheet names outside its ordering tables: in features, cases and outlines. */
final class SheetPackages {
  private static final int OPENING_PAGES = 2;
  private static final int OPENING_PASSAGES = 30;
  private static final int LONGEST_LABEL = 32;
  private static final int LONGEST_HEADING = 48;
  private static final Pattern CASE_FIELD =
      Pattern.compile("\\W*(?i:case|package|封装(?:形式)?) ?[:：] ?(?=.*[A-Z]{2})([\\w-]{3,16})");
  private static final Phrase PACKING = Facts.WORDS.compile("{packing}");
  private static final int LONGEST_ROW = 120;
  private static final int SEARCHED_PASSAGES = 3000;
  private static final Phrase TOPIC = Facts.WORDS.compile("{package_topic}");
  private static final Phrase COUNTED = Facts.WORDS.compile("\\d[- ](?:pin|lead|ball) ");
  private static final Phrase OTHER = Facts.WORDS.compile("{other_package}");
  private static final Phrase SIZE_TOPIC = Facts.WORDS.compile("{size_topic}");
  private static final Phrase CHIP_SIZE =
      Facts.WORDS.compile("(?<![\\w.-])(?:" + PackageName.CHIP_SIZES + ")(?![\\w.])(?! ?mm)");

  private static final Phrase PIN_COUNT =
      Facts.WORDS.compile("{has_in_all} ?([1-9]\\d{0,2}) ?(?:pins\\b|个[管引]脚|个接口)");

  private final List<Housing> opening = new ArrayList<>();
  private final List<Housing> later = new ArrayList<>();
  private final List<Housing> sizes = new ArrayList<>();

  private final Map<String, List<Housing>> byNumber = new HashMap<>();

  SheetPackages(Outline outline) {
    List<Passage> passages = outline.passages();
    for (int i = 0; i < Math.min(passages.size(), SEARCHED_PASSAGES); i++) {
      read(passages.get(i), i < OPENING_PASSAGES ? LONGEST_ROW : LONGEST_LABEL);
    }
    for (Grid grid : outline.grids()) {
      for (Row row : grid.rows()) {
        if (Places.page(row.cell(0).place()) <= OPENING_PAGES) {
          row.filledColumns().forEach(c -> read(Passage.of(row.cell(c)), LONGEST_LABEL));
          readSize(row.text(), row::evidence);
        } else if (row.equals(grid.rows().get(0)) || row.text(0).startsWith("smd")) {
          read(Passage.of(row.cell(0)), LONGEST_LABEL);
        }
      }
    }
  }

  /** Those of its first pages and outlines, or else any. A chip's size counts where it is alone. */
  List<Housing> all() {
    List<Housing> all = merged(Stream.concat(opening.stream(), later.stream()).toList());
    List<Housing> first =
        all.stream()
            .filter(each -> opening.stream().anyMatch(o -> o.name().mayBe(each.name())))
            .toList();
    List<Housing> size = merged(sizes);
    return !first.isEmpty() ? first : !all.isEmpty() || size.size() > 1 ? all : size;
  }

  /** Those that are named in one breath with a plain number. */
  List<Housing> beside(String number) {
    return merged(byNumber.getOrDefault(number, List.of()));
  }

  /** As in "the module has 38 pins". */
  static Optional<Reading> pinCount(Outline outline) {
    return outline.passages().stream()
        .limit(SEARCHED_PASSAGES)
        .flatMap(
            passage ->
                PIN_COUNT
                    .first(passage.text())
                    .map(at -> Reading.of(at.group(1), passage.quote(at)))
                    .stream())
        .findFirst();
  }

  /** A passage longer than a label must speak of packages. */
  private void read(Passage passage, int longestLabel) {
    String text = passage.text();
    boolean isLabel = text.length() <= longestLabel;
    readSize(text, () -> Places.quote(passage));
    if (text.isEmpty() || !(isLabel ? text.length() > 2 : TOPIC.isIn(text))) {
      return;
    }
    String printed = passage.printed(0, text.length());
    List<PackageName> names =
        TOPIC.isIn(text) || COUNTED.isIn(text) ? namedIn(printed) : PackageName.allIn(printed);
    Matcher field = CASE_FIELD.matcher(printed);
    if (names.isEmpty() && field.matches() && !PACKING.isIn(text)) {
      later.add(
          new Housing(
              PackageName.of(field.group(1)).orElse(PackageName.unlisted(field.group(1))),
              Places.quote(passage)));
    }
    for (PackageName name : names) {
      String family = name.name().replaceFirst("[^A-Z].*", "");
      // "dip" and "zip" are words too, and an SMA is a connector.
      boolean isMeant =
          printed.contains(family)
              && (TOPIC.isIn(text)
                  || (name.likelyPins() > 0 && name.name().length() > 3)
                  || family.equals("SMD"));
      if (isMeant && !OTHER.isIn(text) && !text.contains("connector")) {
        Evidence evidence =
            Pattern.compile(Pattern.quote(family.toLowerCase(Locale.ROOT)) + "\\S*")
                .matcher(text)
                .results()
                .findFirst()
                .map(passage::quote)
                .orElseGet(() -> Places.quote(passage));
        Housing housing = new Housing(name, evidence);
        boolean isOutline = text.length() <= LONGEST_HEADING && TOPIC.isIn(text);
        (isOutline || Places.page(evidence.place()) <= OPENING_PAGES ? opening : later)
            .add(housing);
        if (distinct(names).size() == 1) {
          Numbers.in(printed)
              .forEach(
                  number ->
                      byNumber
                          .computeIfAbsent(OrderNumber.plain(number), any -> new ArrayList<>())
                          .add(housing));
        }
      }
    }
  }

  private void readSize(String text, Supplier<Evidence> evidence) {
    if (text.length() <= LONGEST_ROW && SIZE_TOPIC.isIn(text)) {
      CHIP_SIZE
          .all(text)
          .forEach(at -> sizes.add(new Housing(PackageName.chip(at.group()), evidence.get())));
    }
  }

  /** Each package once, by the first name that has its count of pins. */
  private static List<Housing> merged(List<Housing> all) {
    List<Housing> merged = new ArrayList<>();
    for (Housing housing : all) {
      Optional<Housing> known =
          merged.stream().filter(each -> each.name().mayBe(housing.name())).findFirst();
      if (known.isEmpty()) {
        merged.add(housing);
      } else if (known.get().name().pins() == 0
          && isCounted(known.get().name(), housing.name(), all)) {
        merged.set(merged.indexOf(known.get()), known.get().withPins(housing.name().pins()));
      } else if (known.get().name().pins() == 0 && housing.name().pins() != 0) {
        merged.add(0, housing);
      }
    }
    return merged;
  }

  /**
   * A bare SOT-23 beside a SOT-23-5 is another package, unless the sheet has only the two names.
   */
  private static boolean isCounted(PackageName bare, PackageName counted, List<Housing> all) {
    return bare.likelyPins() == 0
        || bare.likelyPins() == counted.pins()
        || all.stream().allMatch(each -> each.name().mayBe(counted));
  }

  /** Known packages, and then strange ones. */
  static List<PackageName> namedIn(String printed) {
    return Stream.concat(PackageName.allIn(printed).stream(), StrangePackages.in(printed).stream())
        .toList();
  }

  static List<PackageName> distinct(List<PackageName> names) {
    List<PackageName> distinct = new ArrayList<>();
    for (PackageName name : names) {
      if (distinct.stream().noneMatch(each -> each.mayBe(name))) {
        distinct.add(name);
      }
    }
    return distinct;
  }
}
