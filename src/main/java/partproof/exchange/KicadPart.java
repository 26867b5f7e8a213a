package partproof.exchange;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import partproof.part.Category;
import partproof.part.DataFile;
import partproof.part.Key;
import partproof.part.Part;

/**
 * What KiCad is told of one orderable number.
 *
 * @param family the number of its page in the catalogue
 * @param symbol as {@code LIBRARY:NAME}; empty if it has none
 */
public record KicadPart(
    String number,
    String mpn,
    String family,
    Category category,
    String reference,
    String symbol,
    String description,
    Map<String, String> fields) {
  private record Habit(String reference, String symbol) {}

  private static final Habit OF_AN_IC = new Habit("U", "");
  private static final Map<String, Habit> HABITS =
      DataFile.rows(KicadPart.class, "kicad.tsv").stream()
          .collect(
              Collectors.toMap(
                  row -> row.get(0),
                  row -> new Habit(row.get(1), row.size() > 2 ? row.get(2) : "")));

  /** KiCad refuses these in a symbol's name, or takes them for its own escapes. */
  private static final Pattern ILLEGAL = Pattern.compile("[:\\\\<>\"{}\\p{Cntrl}]");

  private static final Pattern CERAMIC = Pattern.compile("(?i)[CUXYZ]\\d[A-Z].*|NP[0O].*");

  public static KicadPart of(Part part) {
    Category category = part.category();
    Habit habit = HABITS.getOrDefault(category.label(), OF_AN_IC);
    List<Value> main = Value.main(part);
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("MPN", Orderable.mpn(part));
    Value.of(part, Key.VENDOR).ifPresent(vendor -> fields.put("Manufacturer", vendor.text()));
    main.forEach(value -> fields.put(value.info().name(), value.text()));
    return new KicadPart(
        part.number(),
        Orderable.mpn(part),
        part.mpn(),
        category,
        habit.reference,
        KicadSymbols.canDraw(part)
            ? KicadSymbols.LIBRARY + ":" + name(part.number())
            : hasLikeEnds(part) ? habit.symbol : "",
        Value.summary(main),
        fields);
  }

  /** A capacitor that may be polarised must not be drawn as one that is not. */
  private static boolean hasLikeEnds(Part part) {
    return part.sheet().value(Key.PACKAGE_PINS).orElse("2").equals("2")
        && (part.category() != Category.CAPACITOR
            || part.sheet()
                .value(Key.PASSIVE_DIELECTRIC)
                .filter(CERAMIC.asMatchPredicate())
                .isPresent());
  }

  /** KiCad puts it in an address as it is, so it has only characters that are safe there. */
  public String id() {
    return Base64.getUrlEncoder()
        .withoutPadding()
        .encodeToString(number.getBytes(StandardCharsets.UTF_8));
  }

  public String name() {
    return name(number);
  }

  /** A character that KiCad refuses is spelt by its code, so that two numbers keep two names. */
  private static String name(String number) {
    return ILLEGAL
        .matcher(number)
        .replaceAll(found -> "_%02X".formatted((int) found.group().charAt(0)));
  }
}
