package partproof.sourcing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.input.table.Field;
import partproof.input.table.Header;
import partproof.input.table.Heading;
import partproof.input.table.TableColumn;
import partproof.input.table.TableFormat;
import partproof.part.DataFile;
import partproof.quantity.DecimalMark;
import partproof.quantity.Numbers;
import partproof.text.Text;

/**
 * The columns of a price list. Beside the fixed ones there are {@code price from 100}, a break, and
 * the numbered {@code price 2} and {@code quantity 2}.
 */
final class PriceListFormat implements TableFormat {
  private static final String FROM = "price from ";
  private static final String COUNT = "(\\d[\\d,.' ]*?(?: ?[k千万])?)";
  private static final Pattern NUMBERED = Pattern.compile("(?i)(.*?\\p{L})[ ._#]*(\\d{1,9})");
  private static final Pattern BREAK =
      Pattern.compile(
          "(?i)(?:(?:unit )?price|preis|单价|qty|quantity)?[ _]?(?:@|at|from|ab|≥|>=)? ?"
              + COUNT
              + " ?(?:(?:[-–~]|to) ?"
              + COUNT
              + ")? ?\\+? ?(?:pcs|[个片])? ?(?:\\+|以上|and up)?");
  private static final Pattern PRICING =
      Pattern.compile(
          "pri[cx]|preis|cost|cena|discount|rabat|surcharge|qty|quantity|menge|unit|uom|^per|pack"
              + "|factor|multipl|lead|delivery|curr|moq|minim|价|量|折|单位|交期|币");
  private static final Pattern FIGURE =
      Pattern.compile("(?i)10*|\\p{Sc}? ?\\d*[.,]\\d+ ?\\p{Sc}?|[\\d.,]+ ?%|\\p{Sc} ?\\d+");
  private static final Pattern MULTIPLIER =
      Pattern.compile("(?i)(?:\\bper|/|每) ?(?:1[,. ]?00+(?![\\d/-])|1?k\\b|hundred|thousand|[百千])");

  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final Field harmless;

  PriceListFormat() {
    Map<String, List<String>> names = new LinkedHashMap<>();
    for (List<String> row : DataFile.rows(PriceListFormat.class, "offer-columns.tsv")) {
      names.computeIfAbsent(row.get(0), id -> new ArrayList<>()).add(row.get(1));
    }
    names.forEach((id, all) -> fields.put(id, withUnits(Field.of(id, all.toArray(String[]::new)))));
    harmless = field("harmless");
    fields.remove("harmless");
  }

  private static Field withUnits(Field field) {
    return switch (field.id()) {
      case "price", "prices" -> field.withUnits(unit -> PriceUnit.parse(unit).isPresent());
      case "quantity", "least quantity", "moq", "multiple" ->
          field.withUnits(unit -> multiplier(unit).isPresent());
      case "price unit" -> field.withUnits("");
      case "lead time" -> field.withUnits(unit -> OfferText.daysIn(unit) > 0);
      case "total" -> field.withUnits(".*[^\\d]").repeating();
      default -> field;
    };
  }

  /** Of a quantity's heading. 立创 marks the quantity as amended. */
  static Optional<Long> multiplier(String unit) {
    return PriceUnit.pieces(unit.replaceFirst("^(?:修改后$|[x×] ?|in )", ""))
        .filter(pieces -> Long.toString(pieces).matches("1|100+"));
  }

  /** Whether a text such as a title or a note speaks of prices for many pieces. */
  static boolean namesAMultiplier(String text) {
    return !text.contains("://") && MULTIPLIER.matcher(text).find();
  }

  @Override
  public List<Field> fields() {
    return List.copyOf(fields.values());
  }

  @Override
  public List<String> choices() {
    return Stream.concat(
            fields.keySet().stream(),
            Stream.of("price per 1", "price per 100", "price per 1000", "quantity (K)"))
        .toList();
  }

  @Override
  public List<String> missing(Header header) {
    List<String> missing = new ArrayList<>();
    if (!header.has("part") && !header.has("code")) {
      missing.add("part");
    }
    if (!header.has("prices") && priced(header).isEmpty()) {
      missing.add("price");
    }
    return missing;
  }

  @Override
  public boolean couldChangeAFigure(Heading heading, List<String> cells) {
    String name = Heading.key(heading.name());
    if (name.isEmpty()) {
      return cells.stream().anyMatch(c -> namesAMultiplier(c) || c.matches(".*\\d[.,]\\d.*|100+"));
    }
    if ((harmless.names().get(0).matcher(name).matches() && !name.matches(".*(pric|价).*"))
        || cells.stream().allMatch(cell -> cell.matches("(?i)1|-|ea(ch)?|pcs?|pieces?|[个片只]"))) {
      return false;
    }
    return PRICING.matcher(name).find()
        || Character.isDigit(name.charAt(0))
        || cells.stream().anyMatch(PriceListFormat::namesAMultiplier)
        || cells.stream().allMatch(FIGURE.asMatchPredicate());
  }

  @Override
  public Optional<Field.Match> match(String typed) {
    String text = Heading.plain(typed).replaceFirst("(?<![(\\w])\\p{Sc}$", "($0)");
    Heading heading = Heading.of(text);
    // Price (100+) is a break, but Price (100) may be for a hundred.
    Stream<Heading> unbracketed =
        Stream.of(new Heading(heading.name() + " " + heading.unit(), ""))
            .filter(unused -> heading.unit().matches(".*[-+~@≥].*"));
    return Stream.of(Stream.of(heading), heading.withBareUnit().stream(), unbracketed)
        .flatMap(splits -> splits)
        .flatMap(split -> numbered(split).or(() -> priceBreak(split)).stream())
        .findFirst()
        .or(() -> TableFormat.super.match(text))
        .or(() -> unitAlone((heading.name() + " " + heading.unit()).strip()));
  }

  /** Money for a count of pieces, as in {@code USD/1000}, can only head a price. */
  private Optional<Field.Match> unitAlone(String text) {
    return PriceUnit.parse(text)
        .filter(unit -> !unit.sign().isEmpty() && unit.pieces() > 0)
        .map(unit -> new Field.Match(field("price"), new Heading("price", text), 0));
  }

  private Optional<Field.Match> numbered(Heading heading) {
    Matcher m = NUMBERED.matcher(heading.name());
    return !m.matches()
        ? Optional.empty()
        : TableFormat.super
            .match(m.group(1))
            .filter(stem -> stem.heading().unit().isEmpty())
            .map(stem -> stem.field().id().replace("least ", ""))
            .filter(id -> id.matches("price|quantity") && field(id).takes(heading.unit()))
            .map(id -> like(id, id + " " + Long.parseLong(m.group(2)), heading));
  }

  private Optional<Field.Match> priceBreak(Heading heading) {
    Matcher m = BREAK.matcher(heading.name());
    // In 1-5K the first number may be thousands too.
    if (!m.matches()
        || !field("price").takes(heading.unit())
        || heading.name().matches("(?i)\\D*\\d ?[-–~] ?\\d+ ?k.*")) {
      return Optional.empty();
    }
    return Numbers.count(m.group(1), DecimalMark.USUAL)
        .map(from -> like("price", FROM + Math.max(1, from), heading));
  }

  private Field.Match like(String kind, String id, Heading heading) {
    return new Field.Match(new Field(id, List.of(), field(kind).units(), false), heading, 0);
  }

  private Field field(String id) {
    return Optional.ofNullable(fields.get(id)).orElseThrow();
  }

  /** {@code Price 100} is a break only among others like it, and not if they count 1, 2, 3. */
  @Override
  public Optional<String> doubt(Header header, TableColumn column) {
    String id = column.field();
    if (id.matches("quantity \\d+") && !header.has(id.replace("quantity", "price"))) {
      return Optional.of(
          Text.of("sourcing:price_list_format.column_no_price_number", column.label()));
    }
    if (!id.matches("price \\d+") || header.has(id.replace("price", "quantity"))) {
      return Optional.empty();
    }
    long number = Long.parseLong(id.substring("price ".length()));
    boolean unclear =
        header.has("price " + (number - 1))
            || (number > 2000 && number < 2100)
            || header.has("price")
            || priced(header).size() == 1;
    return unclear
        ? Optional.of(
            Text.of("sourcing:price_list_format.number_may_not_quantity", column.label(), number))
        : Optional.empty();
  }

  /** The columns that hold one price each. */
  static List<TableColumn> priced(Header header) {
    return header.columns().all().stream()
        .filter(column -> column.field().matches("price( from)?( \\d+)?"))
        .toList();
  }
}
