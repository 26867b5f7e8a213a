package partproof.part.passive;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.part.Category;
import partproof.part.Credit;
import partproof.part.DataFile;
import partproof.part.Evidence;
import partproof.part.Key;
import partproof.part.Place;
import partproof.part.Reading;

/**
 * A maker's way of numbering passives: a row of {@code schemes.tsv}.
 *
 * @param unit what its value's code counts, in Ω, µF or µH
 * @param codes the name of its own rows in {@code codes.tsv}
 */
record Scheme(String maker, Category category, Pattern pattern, double unit, String codes) {
  private static final List<Scheme> ALL =
      DataFile.rows(Scheme.class, "schemes.tsv").stream().map(Scheme::of).toList();
  private static final Map<String, String> MEANINGS = meanings();

  /** Some numbers are printed with a space before their packing code, and BOMs drop hyphens. */
  private static final Pattern GAPS = Pattern.compile("-| (?=T[A-Z]$)");

  private static final Pattern LETTERED = Pattern.compile("(\\d*)([RKMLN])(\\d*)");
  private static final Map<String, Double> LETTERS =
      Map.of("R", 1.0, "K", 1e3, "M", 1e6, "L", 1e-3, "N", 1e-3);

  /** Under 10 pF, a capacitor's tolerance letter means picofarads. */
  private static final double LEAST_WITH_PERCENT_UF = 1e-5;

  private static final int SHORTEST = 8;
  private static final int LONGEST = 32;

  private static Scheme of(List<String> row) {
    return new Scheme(
        row.get(0),
        Category.labelled(row.get(1)).orElseThrow(),
        Pattern.compile(row.get(2).replace("<chip>", "(?<size>" + ChipSize.INCHES + ")")),
        Double.parseDouble(row.get(3)),
        row.get(4));
  }

  private static Map<String, String> meanings() {
    Map<String, String> meanings = new HashMap<>();
    for (List<String> row : DataFile.rows(Scheme.class, "codes.tsv")) {
      for (String pair : row.get(2).split(" ", -1)) {
        String[] sides = pair.split("=", -1);
        meanings.put(row.get(0) + " " + row.get(1) + " " + sides[0], sides[1]);
      }
    }
    return meanings;
  }

  static Optional<Passive> decode(String number) {
    if (number.length() < SHORTEST || number.length() > LONGEST) {
      return Optional.empty();
    }
    String plain = GAPS.matcher(number.strip().toUpperCase(Locale.ROOT)).replaceAll("");
    return ALL.stream().flatMap(scheme -> scheme.read(plain, number.strip()).stream()).findFirst();
  }

  /** 104 is 10 with four zeros; in 4R7, 4K7 or 4N7 the letter is the point. */
  static double coded(String code) {
    Matcher lettered = LETTERED.matcher(code);
    if (lettered.matches()) {
      return Double.parseDouble("0" + lettered.group(1) + "." + lettered.group(3))
          * LETTERS.getOrDefault(lettered.group(2), 1.0);
    }
    int last = code.length() - 1;
    return Integer.parseInt(code, 0, last, 10) * Math.pow(10, code.charAt(last) - '0');
  }

  private Optional<Passive> read(String plain, String number) {
    Matcher fields = pattern.matcher(plain);
    if (!fields.matches()) {
      return Optional.empty();
    }
    Evidence evidence =
        new Evidence(Place.NOWHERE, number, new Credit(Credit.Origin.NUMBER, maker));
    String code = fields.group("value");
    double value =
        unit
            * meaning(fields, "times")
                .map(times -> Double.parseDouble(code) * Double.parseDouble(times))
                .orElseGet(() -> coded(code));
    Passive passive = Passive.none(category);
    passive = passive.with(passive.valueKey(), value, evidence);
    Optional<Double> volts =
        meaning(fields, "volts")
            .or(() -> field(fields, "plainvolts").map(text -> text.replace('R', '.')))
            .map(Double::valueOf)
            .or(() -> field(fields, "codedvolts").map(Scheme::coded));
    if (volts.isPresent()) {
      passive = passive.with(Key.PASSIVE_VOLTAGE, volts.get(), evidence);
    }
    Optional<String> tolerance = meaning(fields, "tolerance");
    boolean inPicofarads = category == Category.CAPACITOR && value < LEAST_WITH_PERCENT_UF * 0.999;
    if (tolerance.isPresent() && value > 0 && !inPicofarads) {
      passive = passive.with(Key.PASSIVE_TOLERANCE, Double.parseDouble(tolerance.get()), evidence);
    }
    Optional<String> dielectric =
        meaning(fields, "dielectric")
            .or(() -> field(fields, "dielectric").flatMap(PassiveText::dielectric));
    if (dielectric.isPresent()) {
      passive = passive.with(Key.PASSIVE_DIELECTRIC, Reading.of(dielectric.get(), evidence));
    }
    Optional<String> size =
        meaning(fields, "size").or(() -> field(fields, "size").flatMap(ChipSize::in));
    if (size.isPresent()) {
      passive = passive.with(Key.PACKAGE_NAME, Reading.of(size.get(), evidence));
    }
    return Optional.of(passive.with(Key.MPN, Reading.of(number, evidence)));
  }

  private Optional<String> field(Matcher fields, String name) {
    return pattern.pattern().contains("(?<" + name + ">")
        ? Optional.ofNullable(fields.group(name))
        : Optional.empty();
  }

  /** By the scheme's own codes, else by those common to its category. */
  private Optional<String> meaning(Matcher fields, String name) {
    return field(fields, name)
        .map(code -> " " + name + " " + code)
        .map(code -> MEANINGS.getOrDefault(codes + code, MEANINGS.get(category.label() + code)));
  }
}
