package partproof.sourcing.bom;

import java.text.Normalizer;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
  private static final Pattern COUNT =
      Pattern.compile("(?i)x? ?(\\d{1,6})(?:[.,](\\d+))? ?(?:x|pcs?\\.?|ea|个|只|颗)?");
  private static final Pattern PASSIVE =
      Pattern.compile("(?:R|RN|C|L|FB|TP|FID|FD|H|MH)\\d+[A-Z]?");
  private static final Pattern PIXEL = Pattern.compile("(?i)LED|RGB|PIXEL|(?:WS|SK)\\d{4}");

  /** Empty where the quantity is missing or is no whole number. */
  public OptionalInt statedCount() {
    Matcher m =
        COUNT.matcher(
            Normalizer.normalize(quantity, Normalizer.Form.NFKC)
                .replaceAll("(?<=\\d)[ '’](?=\\d{3})", ""));
    if (!m.matches()) {
      return OptionalInt.empty();
    }
    int whole = Integer.parseInt(m.group(1));
    String rest = m.group(2) == null ? "0" : m.group(2);
    // 1,000 and 1.000 are one or a thousand, by country. The designators tell which.
    if (rest.length() == 3 && whole * 1000 + Integer.parseInt(rest) == designators.size()) {
      return OptionalInt.of(designators.size());
    }
    boolean ambiguous = rest.length() == 3 && whole != designators.size();
    return rest.matches("0+") && !ambiguous ? OptionalInt.of(whole) : OptionalInt.empty();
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
        .orElse("");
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
        && !PIXEL
            .matcher(String.join(" ", number, values.toString(), description, footprint))
            .find();
  }

  BomLine continuedBy(List<String> more) {
    List<String> all = Stream.concat(designators.stream(), more.stream()).toList();
    return new BomLine(
        place, textLine, all, quantity, number, values, orderCodes, description, footprint, fitted);
  }
}
