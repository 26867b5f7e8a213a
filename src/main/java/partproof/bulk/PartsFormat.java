package partproof.bulk;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.datasheet.extract.TypedBounds;
import partproof.input.BadInputException;
import partproof.input.table.Field;
import partproof.input.table.Header;
import partproof.input.table.Heading;
import partproof.input.table.TableFormat;
import partproof.part.Key;
import partproof.part.KeyInfo;
import partproof.part.Keys;
import partproof.quantity.Unit;
import partproof.search.ParameterNames;
import partproof.search.SearchTables;
import partproof.text.Text;

/** The columns of a table of parts. A field is a parameter's key, and perhaps min, typ or max. */
final class PartsFormat implements TableFormat {
  static final String DOUBTS = SearchTables.IN_DOUBT.toLowerCase(Locale.ROOT);

  private static final Pattern BOUND =
      Pattern.compile("(?i)(.+?)[ ,._(]*(min|typ|max|最小|典型|最大)(?:imum|ical|值|\\.)?[ ,)]*");
  private static final Pattern BOUND_IN_BRACKETS =
      Pattern.compile("(?i)\\((min|typ|max)\\.?(?:, ?([^)]*))?\\)");
  private static final Pattern QUALIFIER =
      Pattern.compile(
          "(?i)(?:.*[ _])?(?:units?|uom|scale|multiplier|factor|einheit)|min|max|typ|tol|tolerance|.*(?:单位|倍率)");
  private static final Map<String, String> BOUNDS = Map.of("最小", "min", "典型", "typ", "最大", "max");
  private static final Map<String, String> OTHER_HEADINGS =
      Map.of(
          "PART",
          Key.MPN.id(),
          "型号",
          Key.MPN.id(),
          "MANUFACTURER",
          Key.VENDOR.id(),
          "MSL",
          Key.MSL_LEVEL.id(),
          "REELQUANTITY",
          Key.PACKING_REEL_QUANTITY.id());

  @Override
  public List<Field> fields() {
    return Keys.all().stream()
        .map(KeyInfo::key)
        .filter(Keys::isKnown)
        .map(key -> field(key, ""))
        .toList();
  }

  @Override
  public List<String> missing(Header header) {
    List<String> missing = new ArrayList<>(header.lacking(Key.MPN.id()));
    if (parameters(header).stream().allMatch(column -> column.key().equals(Key.MPN.id()))) {
      missing.add(Text.of("bulk:parts_format.parameter"));
    }
    return missing;
  }

  /** A column of units or limits says more of the figures beside it. */
  @Override
  public boolean couldChangeAFigure(Heading heading, List<String> cells) {
    return QUALIFIER.matcher(heading.name()).matches()
        || cells.stream().allMatch(cell -> cell.length() > 1 && Unit.parse(cell).isPresent());
  }

  /** From headings such as {@code timing.reset.min}, {@code Reset time min (µs)} or 复位时间. */
  @Override
  public Optional<Field.Match> match(String typed) {
    Optional<Field.Match> inMinutes = inMinutes(Heading.of(typed));
    if (inMinutes.isPresent()) {
      return inMinutes;
    }
    String text = BOUND_IN_BRACKETS.matcher(Heading.plain(typed)).replaceFirst("$1 ($2)");
    Heading heading = Heading.of(text);
    if (Heading.key(text).equals(Heading.key(DOUBTS))) {
      return Optional.of(new Field.Match(Field.of(DOUBTS), heading, 0));
    }
    // A parameter's own name may have brackets too.
    int last = Math.max(text.lastIndexOf('('), text.lastIndexOf('['));
    Stream<Heading> bracketed =
        last < 1 || !text.matches(".*[)\\]]")
            ? Stream.of(new Heading(text, ""), heading)
            : Stream.of(
                new Heading(text, ""),
                new Heading(text.substring(0, last), Heading.of(text.substring(last)).unit()),
                heading);
    return bracketed
        .flatMap(split -> named(split).stream())
        .findFirst()
        .or(
            () ->
                heading.withBareUnit().stream()
                    .flatMap(split -> named(split).stream())
                    .filter(m -> m.field().units() != null && m.field().takes(m.heading().unit()))
                    .findFirst());
  }

  static List<PartColumn> parameters(Header header) {
    return header.columns().all().stream()
        .filter(column -> !column.field().isEmpty() && !column.field().equals(DOUBTS))
        .map(
            column -> {
              String[] words = (column.field() + " ").split(" ", -1);
              return new PartColumn(column.index(), words[0], words[1], column.unit());
            })
        .toList();
  }

  /**
   * "(min)" is no minimum where the heading already names a bound, nor for a floor life and the
   * other hours of moisture handling, which are ceilings.
   */
  private static Optional<Field.Match> inMinutes(Heading heading) {
    if (!heading.unit().matches("(?i)min\\.?")) {
      return Optional.empty();
    }
    return named(new Heading(heading.name(), "min"))
        .filter(
            match -> {
              String id = match.field().id();
              return id.contains(" ")
                  || (id.startsWith("msl.") && Keys.info(id).unit().equals("h"));
            });
  }

  private static Optional<Field.Match> named(Heading heading) {
    Optional<Field> field = key(heading.name()).map(key -> field(key, ""));
    Matcher m = BOUND.matcher(heading.name());
    if (field.isEmpty() && m.matches()) {
      String bound = BOUNDS.getOrDefault(m.group(2), m.group(2).toLowerCase(Locale.ROOT));
      field = key(m.group(1)).filter(key -> !Keys.info(key).text()).map(key -> field(key, bound));
    }
    return field.map(found -> new Field.Match(found, heading, 0));
  }

  /** It may repeat, since a row whose columns disagree is refused. */
  private static Field field(String key, String bound) {
    Field field = Field.of((key + " " + bound).strip()).repeating();
    return Keys.info(key).text() ? field : field.withUnits(unit -> converts(unit, key));
  }

  private static boolean converts(String unit, String key) {
    try {
      return unit.equals(Keys.info(key).unit()) || !TypedBounds.read(key, "1 " + unit).isEmpty();
    } catch (BadInputException e) {
      return false;
    }
  }

  /** A search's short names, such as "current", would be guesses in a heading. */
  private static Optional<String> key(String name) {
    String bare = ParameterNames.bare(name);
    return ParameterNames.exactly(bare.matches("T[01][HL]") ? "timing." + bare : name)
        .or(() -> Optional.ofNullable(OTHER_HEADINGS.get(bare)));
  }
}
