package partproof.sourcing.bom;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.part.Category;
import partproof.part.passive.Passive;
import partproof.quantity.DecimalMark;
import partproof.quantity.Numbers;
import partproof.reflow.Mounting;
import partproof.report.References;

/**
 * One part row of a BOM. A text that the row lacks is empty.
 *
 * @param place such as {@code line 4}
 * @param textLine 0 in a workbook
 * @param designators in capitals, with ranges written out
 * @param quantity as written
 * @param number from a column of manufacturers' part numbers
 * @param values the value, comment and device, any of which may name the part
 * @param fitted false where the row says not to populate it
 */
public record BomLine(
    String place,
    int textLine,
    List<String> designators,
    String quantity,
    String number,
    List<String> values,
    List<String> orderCodes,
    String description,
    String footprint,
    boolean fitted) {
  /** The x of "3x", and KiBoM's marks for do not fit and do not change. */
  private static final Pattern AROUND_COUNT = Pattern.compile("(?i)^[x×]|[x×]$|\\(dn[cfpi]\\)");

  private static final Pattern PLAIN_COUNT = Pattern.compile("[1-9]\\d{0,5}");
  private static final Pattern GROUPED = Pattern.compile("[.,]\\d{3}(?!\\d)");
  private static final int LARGEST_COUNT = 9_999_999;
  private static final Pattern PASSIVE =
      Pattern.compile("(?:.*:)?(?:R|RN|C|L|FB|TP|FID|FD|H|MH)\\d+[A-Z]?");
  private static final List<Pattern> LABELLED =
      List.of(
          Pattern.compile("(?i)\\b(?:PART|MPN|P/?N) ?[=:] ?([^\\s,;(]+(?:,\\d{3}\\b)?)"),
          Pattern.compile("(?i)\\bVALUE ?[=:] ?([^\\s,;][^,;]*)"));
  private static final Pattern PIXEL = Pattern.compile("(?i)LED|RGB|PIXEL|(?:WS|SK)\\d{4}");

  /** Empty where the quantity is missing or is no whole number. */
  public OptionalInt statedCount() {
    if (PLAIN_COUNT.matcher(quantity).matches()) {
      return OptionalInt.of(Integer.parseInt(quantity));
    }
    String text = AROUND_COUNT.matcher(Numbers.plain(quantity)).replaceAll("");
    // 1,000 and 1.000 are one or a thousand, by country. The designators tell which.
    boolean grouped = GROUPED.matcher(text).find();
    int[] counts =
        Stream.of(DecimalMark.POINT, DecimalMark.COMMA)
            .limit(text.contains(",") || grouped ? 2 : 1)
            .flatMap(mark -> Numbers.count(text, mark).stream())
            .filter(count -> count <= LARGEST_COUNT)
            .filter(count -> !grouped || designators.isEmpty() || count == designators.size())
            .mapToInt(Long::intValue)
            .distinct()
            .toArray();
    return counts.length == 1 ? OptionalInt.of(counts[0]) : OptionalInt.empty();
  }

  /** By the quantity, else by the designators. */
  public int placements() {
    return statedCount().orElse(designators.size());
  }

  /** What the row calls its part. */
  public String name() {
    return Stream.of(List.of(number), values, orderCodes, List.of(description))
        .flatMap(List::stream)
        .filter(text -> !text.isEmpty())
        .findFirst()
        .map(BomLine::unlabelled)
        .orElse("");
  }

  /** Of a cell such as "VALUE=MCU, PART=EX100 (Maker)", the part's number, else its value. */
  private static String unlabelled(String cell) {
    return LABELLED.stream()
        .flatMap(label -> label.matcher(cell).results())
        .findFirst()
        .map(field -> field.group(1).strip())
        .orElse(cell);
  }

  /** Each text that may name its part. */
  public List<String> texts() {
    return Stream.of(List.of(number), values, orderCodes, List.of(name()))
        .flatMap(List::stream)
        .filter(text -> !text.isEmpty())
        .distinct()
        .toList();
  }

  /** Its designators, else its place. */
  public String label() {
    return designators.isEmpty() ? place : References.describe(designators);
  }

  /** Resistors, capacitors, inductors and bare copper. Some people call their LEDs L1, L2. */
  boolean isPassive() {
    return !designators.isEmpty()
        && designators.stream().allMatch(designator -> PASSIVE.matcher(designator).matches())
        && !isPixel();
  }

  /** A hole, a fiducial or bare copper. */
  public boolean isNoPart() {
    boolean ordered = !number.isEmpty() || !orderCodes.isEmpty();
    return Mounting.of(designators, name(), footprint, ordered, null, null) == Mounting.NO_PART;
  }

  private boolean isPixel() {
    return PIXEL.matcher(String.join(" ", cells())).find();
  }

  /** Its number, values, description and footprint, where it has them. */
  public List<String> cells() {
    return Stream.of(List.of(number), values, List.of(description, footprint))
        .flatMap(List::stream)
        .filter(text -> !text.isEmpty())
        .toList();
  }

  /** Its cells but the footprint. */
  List<String> words() {
    List<String> cells = cells();
    return footprint.isEmpty() ? cells : cells.subList(0, cells.size() - 1);
  }

  /** The passives whose numbers it gives, the one to order first. */
  public List<Passive> numberedPassives() {
    return Stream.concat(Stream.of(number), values.stream())
        .flatMap(text -> Passive.numbersIn(text).stream())
        .toList();
  }

  /** The sort of passive that its first designator, or else its words, make it. */
  Optional<Category> passiveCategory() {
    return Passive.categoryOf(
            designators.isEmpty() ? "" : designators.get(0), String.join(" ", cells()))
        .filter(any -> !isPixel());
  }

  /** The resistor, capacitor or inductor that it orders, if it tells the value. */
  public Optional<Passive> passive() {
    Optional<Passive> numbered = numberedPassives().stream().findFirst();
    return numbered
        .map(Passive::category)
        .or(this::passiveCategory)
        .map(
            category -> {
              Passive lands = Passive.onFootprint(category, footprint);
              return numbered.orElse(lands).or(lands).or(Passive.of(category, words()));
            })
        .filter(passive -> passive.value().isPresent());
  }

  BomLine continuedBy(List<String> more) {
    List<String> all = Stream.concat(designators.stream(), more.stream()).toList();
    return new BomLine(
        place, textLine, all, quantity, number, values, orderCodes, description, footprint, fitted);
  }
}
