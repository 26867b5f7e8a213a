package partproof.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.input.BadInputException;
import partproof.part.Key;
import partproof.part.KeyInfo;
import partproof.part.Keys;
import partproof.part.PackageName;
import partproof.text.Text;

/** Gives a parameter, an operator and a value their meaning. */
final class Conditions {
  private static final List<String> LEVELS = List.of("1", "2", "2A", "3", "4", "5", "5A", "6");
  private static final List<String> BIT_COUNTS =
      IntStream.rangeClosed(1, 128).mapToObj(String::valueOf).toList();

  private Conditions() {}

  static Condition word(String typed, String word) {
    return new Condition(
        typed, "“" + word + "”", new Criterion.Word(Spelling.fold(word)), List.of());
  }

  /** It still finds what the word would, as a vendor with "LED" in its name. */
  static Condition category(String typed, CategoryName name) {
    return new Condition(
        typed,
        name.polarity().isEmpty() ? name.title() : name.title() + ", " + name.polarity(),
        Criterion.any(List.of(name.criterion(), new Criterion.Word(Spelling.fold(typed)))),
        List.of(),
        name);
  }

  /** A word that names a package may stand in a number too. */
  static Condition wordOrPackage(String typed, String word) {
    Condition plain = word(typed, word);
    return packageNamed(word)
        .map(
            name ->
                new Condition(
                    typed,
                    Text.of("search:conditions.package", word),
                    Criterion.any(List.of(new Criterion.InPackage(name), plain.criterion())),
                    List.of(new SearchColumn(Key.PACKAGE_NAME))))
        .orElse(plain);
  }

  /** Not a maker's code such as PW, nor a number that only ends in a package's name. */
  private static Optional<PackageName> packageNamed(String word) {
    String bare = ParameterNames.bare(word);
    return PackageName.allIn(word).stream()
        .filter(name -> ParameterNames.bare(name.name()).length() >= bare.length() - 1)
        .findFirst();
  }

  static Condition filtered(
      String typed, CategoryView.Filter filter, String operator, String value) {
    return filter.isSupply() && operator.isEmpty()
        ? runsAt(typed, value)
        : of(
            typed,
            new SearchColumn(
                filter.key().id(),
                !filter.isSupply() ? null : "≤<".contains(operator) ? Bound.MIN : Bound.MAX),
            operator.isEmpty() ? filter.operator() : operator,
            value);
  }

  static Condition runsAt(String typed, String value) {
    Span volts = Span.parse(value, Keys.info(Key.ELECTRICAL_SUPPLY.id()));
    return new Condition(
        typed,
        Text.of("search:conditions.runs", volts.describe("V")),
        Criterion.runsAt(volts.low(), volts.high()),
        List.of(new SearchColumn(Key.RATING_SUPPLY), new SearchColumn(Key.ELECTRICAL_SUPPLY)));
  }

  static Condition of(String typed, SearchColumn column, String operator, String value) {
    KeyInfo info = Keys.info(column.key());
    if (value.isBlank()) {
      throw new BadInputException(Text.of("search:conditions.lacks_value", typed));
    }
    if (info.text()) {
      String meaning =
          operator.equals("~")
              ? Text.of("search:conditions.contains", info.name(), value)
              : info.name() + " " + operator + " " + value;
      return new Condition(typed, meaning, text(column.slot(), operator, value), List.of(column));
    }
    Span amount = Span.parse(value, info);
    String shown = amount.describe(info.unit());
    boolean equality = operator.equals("=") || operator.equals("≠");
    if (operator.equals("~") || (column.isSpread() && equality && !amount.isRange())) {
      if (column.named() != null) {
        throw new BadInputException(Text.of("search:conditions.looks_inside_range_so", typed));
      }
      Criterion covers = Criterion.covers(new Key(column.key()), amount.low(), amount.high());
      String meaning =
          operator.equals("≠")
              ? Text.of("search:conditions.does_not_cover", info.name(), shown)
              : Text.of("search:conditions.covers", info.name(), shown);
      return new Condition(typed, meaning, signed(operator, covers), List.of(column));
    }
    if (amount.isRange() && !equality) {
      throw new BadInputException(Text.of("search:conditions.range_goes", typed));
    }
    Slot lower = column.isSpread() ? new Slot(column.key(), Bound.MIN) : column.slot();
    Slot upper = column.isSpread() ? new Slot(column.key(), Bound.MAX) : column.slot();
    Criterion criterion =
        switch (operator) {
          case "≥" -> Criterion.atLeast(lower, amount.low());
          case ">" -> Criterion.atLeast(lower, Math.nextUp(amount.low()));
          case "≤" -> Criterion.atMost(upper, amount.low());
          case "<" -> Criterion.atMost(upper, Math.nextDown(amount.low()));
          default -> signed(operator, within(lower, upper, amount));
        };
    String bound = ("≤<".contains(operator) ? upper : lower).bound().describe();
    String bounds = equality && column.isSpread() ? Text.of("search:conditions.min_max") : bound;
    String meaning = "%s (%s) %s %s".formatted(info.name(), bounds, operator, shown);
    return new Condition(typed, meaning, criterion, List.of(new SearchColumn(column.key(), null)));
  }

  private static Criterion within(Slot lower, Slot upper, Span amount) {
    return new Criterion.All(
        Stream.of(lower, upper)
            .distinct()
            .<Criterion>map(slot -> new Criterion.Between(slot, amount.low(), amount.high()))
            .toList());
  }

  private static Criterion text(Slot slot, String operator, String value) {
    List<String> texts =
        "=≠~".contains(operator)
            ? Stream.of(value.split("\\|", -1)).map(Spelling::fold).toList()
            : ordered(slot.key(), operator, value);
    if (texts.contains("")) {
      throw new BadInputException(Text.of("search:conditions.empty_choice", value));
    }
    return signed(
        operator,
        Criterion.any(
            texts.stream().map(text -> text(slot, text, !operator.equals("~"))).toList()));
  }

  private static Criterion text(Slot slot, String text, boolean whole) {
    Criterion spelled = new Criterion.Text(slot, text, whole);
    return whole && slot.key().equals(Key.PACKAGE_NAME.id())
        ? PackageName.of(text).<Criterion>map(Criterion.InPackage::new).orElse(spelled)
        : spelled;
  }

  /** Two parameters are kept as text, yet have an order. */
  private static List<String> ordered(String key, String operator, String value) {
    List<String> scale =
        key.equals(Key.MSL_LEVEL.id())
            ? LEVELS
            : key.equals(Key.PROTOCOL_BITS_PER_PIXEL.id()) ? BIT_COUNTS : List.of();
    if (scale.isEmpty()) {
      throw new BadInputException(Text.of("search:conditions.text_use", key));
    }
    int at = scale.indexOf(Spelling.fold(value));
    if (at < 0) {
      throw new BadInputException(Text.of("search:conditions.not_value", value, key));
    }
    return switch (operator) {
      case "<" -> scale.subList(0, at);
      case "≤" -> scale.subList(0, at + 1);
      case "≥" -> scale.subList(at, scale.size());
      default -> scale.subList(at + 1, scale.size());
    };
  }

  private static Criterion signed(String operator, Criterion criterion) {
    return operator.equals("≠") ? new Criterion.Not(criterion) : criterion;
  }
}
