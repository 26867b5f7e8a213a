package partproof.part;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A package, however a sheet, a BOM or a footprint spells it. The names are in {@code
 * packages.tsv}.
 *
 * @param name for people: the spelling that was given, with its count of pins
 * @param pins without a pad or a tab; 0 if the name does not say
 * @param size of the body in mm, as {@code 3x3}, or a SOIC's {@code wide} or {@code narrow}; empty
 *     if the name does not say
 */
public record PackageName(String name, Family family, int pins, String size) {
  /**
   * What aliases share.
   *
   * @param usualPins 0 unless the bare name implies a count, as SOT-23 does
   * @param sized bodies of several sizes go by the name
   */
  public record Family(String id, int usualPins, boolean pad, boolean balls, boolean sized) {}

  /** Whether two names mean one package. */
  public enum Likeness {
    SAME,
    /** A name leaves out the count, the size or the pad. */
    UNSURE,
    DIFFERENT
  }

  private record Row(Pattern pattern, String family, String pins, String traits) {
    static Row of(List<String> cells) {
      return new Row(
          Pattern.compile(cells.get(0).replace("~", "[- ]?")),
          cells.get(1),
          cells.get(2),
          cells.get(3));
    }
  }

  /** A pattern for the EIA's sizes of chips. */
  public static final String CHIP_SIZES =
      "01005|0201|0402|0603|0805|1206|1210|1812|2010|2220|2512|2920";

  private static final List<Row> ROWS =
      DataFile.rows(PackageName.class, "packages.tsv").stream().map(Row::of).toList();
  private static final String SIZE =
      "(\\d{1,2}(?:\\.\\d+)?) ?(?:MM)? ?[X*] ?(\\d{1,2}(?:\\.\\d+)?)";
  private static final String LEADS =
      "(?:PINS?|LEADS?|LD|BALLS?|BUMPS?|TERMINALS?|PADS?|个?[引管]?脚|个)";
  private static final Pattern NAME =
      Pattern.compile(
          ROWS.stream()
              .filter(row -> !row.traits.contains("code"))
              .map(row -> row.pattern.pattern())
              .collect(
                  Collectors.joining(
                      "|",
                      "(?=[A-Z])(?!(?<=\\d)MM|(?<=\\dM)M)(?:(?<![A-Z])|(?<=\\dMM))(?:",
                      ")(?![A-Z])(?!(?<=\\d)\\d)")));

  /** As in DFN2020-8, DFN2x2-6L, QFN32, SOIC (8) and SOP8-EP. */
  private static final Pattern AFTER =
      Pattern.compile(
          "(?:[- ]?(?<size>\\d(?:\\.\\d+)?[X*]\\d(?:\\.\\d+)?[A-Z]?|[01-9]\\d{3}[A-Z]?)(?![\\d.]))?"
              + "(?:(?:-|_| ?\\(|, | )?(?<pins>[1-9]\\d{0,2})(?!\\d|\\.\\d| ?[X*%°] ?\\d| ?(?:MM|MIL|V|°|%))"
              + "(?:(?:LD?|[A-DNUW])(?![A-Z])|[- ]?"
              + LEADS
              + ")?(?<pad>-?(?:1?EP|PP|E)(?![A-Z]))?(?![A-Z]))?");

  /** As in "8-lead plastic SOIC", "8L SOIC", "16 QFN" and "8-SOIC". */
  private static final Pattern BEFORE =
      Pattern.compile(
          "(?:(?<![\\d.A-Z-])([1-9]\\d{0,2})[- ]?(?:"
              + LEADS
              + "|L\\b)(?:(?!\\b(?:AND|OR)\\b|[;、和]|\\. ).){0,100}"
              + "|(?:^|[=:,(] ?)([1-9]\\d{0,2})[- ]?(?:(?:PLASTIC|NARROW|WIDE|THIN) )?)$");

  private static final Pattern LATER = Pattern.compile("(?<![\\d.])([1-9]\\d{0,2})[- ]?" + LEADS);
  private static final Pattern SEVERAL_COUNTS =
      Pattern.compile("(?<![A-Z\\d-])\\d{1,3}-?(?:/|,? AND |,? OR )\\d{1,3}[- ]?" + LEADS);
  private static final Pattern BODY = Pattern.compile(SIZE);
  private static final Pattern CODED = Pattern.compile("([A-Z]{2,3})(?:[- ]?\\(?(\\d{1,2})\\)?)?");
  private static final Pattern WIDE =
      Pattern.compile(
          "(?<!MM )(?<![A-Z])WIDE|WSOIC|SOIJ|SO(?:IC|P)?[-_]?(?:\\d\\d?[-_]?)?W(?![A-Z])|(?:20[89]|300)[- ]?MIL|(?<![\\d.])(?:5\\.[23]\\d?|7\\.50?) ?(?:MM|X)");
  private static final Pattern NARROW =
      Pattern.compile("NARROW|NSOIC|SOIC_N|150[- ]?MIL|(?<![\\d.])3\\.9\\d? ?(?:MM|X)");
  private static final int REACH = 110;

  /** A part's package, with the count of pins that its sheet gives. */
  public static Optional<PackageName> of(Datasheet sheet) {
    int pins =
        sheet
            .value(Key.PACKAGE_PINS)
            .filter(n -> n.matches("\\d{1,4}"))
            .map(Integer::valueOf)
            .orElse(0);
    String quoted =
        sheet
            .parameter(Key.PACKAGE_NAME)
            .map(each -> upper(each.reading().mainEvidence().text()))
            .orElse("");
    return sheet
        .value(Key.PACKAGE_NAME)
        .flatMap(PackageName::of)
        .map(name -> name.withPins(pins).asWideAs(quoted));
  }

  /** A sheet gives the width beside the name. */
  private PackageName asWideAs(String quoted) {
    return size.isEmpty() ? new PackageName(name, family, pins, width(family, quoted)) : this;
  }

  /** The size of a chip resistor or capacitor, such as {@code 0603}. */
  public static PackageName chip(String size) {
    return new PackageName(size, new Family(size, 2, false, false, false), 0, "");
  }

  /** One that only its maker's sheets name. */
  public static PackageName unlisted(String name) {
    return new PackageName(name, new Family(OrderNumber.plain(name), 0, false, false, true), 0, "");
  }

  /** The first package that a text names. */
  public static Optional<PackageName> of(String text) {
    return allIn(text).stream().findFirst().or(() -> coded(upper(text).strip()));
  }

  /** Each package that a text names, aliases included. */
  public static List<PackageName> allIn(String text) {
    String upper = upper(text);
    List<PackageName> found = new ArrayList<>();
    Matcher name = NAME.matcher(upper);
    int from = 0;
    while (from < upper.length() && name.find(from)) {
      Matcher after = AFTER.matcher(upper).region(name.end(), upper.length());
      int end = after.lookingAt() ? after.end() : name.end();
      String before = upper.substring(Math.max(from, name.start() - REACH), name.start());
      String printed = name.group();
      String rest = upper.substring(end, Math.min(upper.length(), end + REACH));
      // What follows may be about the next package.
      String later = NAME.matcher(rest).find() ? "" : rest;
      ROWS.stream()
          .filter(row -> spans(row, printed + after.group(), printed.length()))
          .findFirst()
          .flatMap(row -> read(row, printed, after, before, later))
          .ifPresent(found::add);
      from = end;
    }
    return found;
  }

  private static boolean spans(Row row, String text, int length) {
    return row.pattern.matcher(text).useTransparentBounds(true).region(0, length).matches();
  }

  private static Optional<PackageName> read(
      Row row, String printed, Matcher after, String before, String later) {
    Family family = family(row, printed, after.group("pad") != null);
    if (row.pins.matches("\\d+")) {
      return Optional.of(new PackageName(printed, family, Integer.parseInt(row.pins), ""));
    }
    String size =
        family.sized
            ? size(after.group("size"), later)
            : width(family, before + printed + after.group() + later);
    String tail = after.group();
    Matcher counted = BEFORE.matcher(before);
    boolean isCountedBefore = counted.find() && !SEVERAL_COUNTS.matcher(before).find();
    // A number after a space or a comma may be anything.
    boolean loose = tail.matches(",? \\d+") && (isCountedBefore || !later.matches("(?:\\W.*)?"));
    if (tail.startsWith(",")
        && later.startsWith(", ")
        && LATER.matcher(later.substring(2)).lookingAt()) {
      // One code may stand for several counts: "DIP, 8-lead, 14-lead".
      return Optional.of(new PackageName(printed, family, 0, size));
    }
    if (after.group("pins") != null && !loose) {
      int pins = Integer.parseInt(after.group("pins"));
      PackageName bare = new PackageName(printed, family, 0, size);
      return Optional.of(
          tail.matches("[^ (,]*[^SN脚]") && !tail.matches(".*(?:LEAD|BALL|BUMP)")
              ? new PackageName(printed + tail, family, pins, size)
              : bare.withPins(pins));
    }
    String sized = after.group("size") != null && family.sized && !loose ? printed + tail : printed;
    PackageName bare = new PackageName(sized, family, 0, size);
    if (isCountedBefore) {
      return Optional.of(
          bare.withPins(Integer.parseInt(counted.group(counted.group(1) != null ? 1 : 2))));
    }
    List<String> described =
        LATER.matcher(later).results().map(at -> at.group(1)).distinct().toList();
    return row.traits.contains("counted")
        ? Optional.empty()
        : Optional.of(
            described.size() == 1 ? bare.withPins(Integer.parseInt(described.get(0))) : bare);
  }

  private static Optional<PackageName> coded(String text) {
    if (text.matches(CHIP_SIZES)) {
      return Optional.of(chip(text));
    }
    Matcher code = CODED.matcher(text);
    if (!code.matches()) {
      return Optional.empty();
    }
    return ROWS.stream()
        .filter(row -> row.traits.contains("code") && row.pattern.matcher(code.group(1)).matches())
        .findFirst()
        .map(
            row -> {
              String pins = !row.pins.isEmpty() ? row.pins : code.group(2);
              return new PackageName(row.family, family(row, row.family, false), 0, "")
                  .withPins(pins == null ? 0 : Integer.parseInt(pins));
            });
  }

  private static Family family(Row row, String printed, boolean pad) {
    return new Family(
        row.family.isEmpty() ? printed.replaceAll("[- ]", "") : row.family,
        row.pins.endsWith("?") ? Integer.parseInt(row.pins.replace("?", "")) : 0,
        pad || row.traits.contains("pad"),
        row.traits.contains("balls"),
        row.traits.contains("sized"));
  }

  private static String size(@Nullable String joined, String later) {
    Matcher body = BODY.matcher(joined != null ? joined : later);
    if (body.find()) {
      return size(Double.parseDouble(body.group(1)), Double.parseDouble(body.group(2)));
    }
    // Four digits are two sides in tenths of a millimetre.
    return joined == null
        ? ""
        : size(
            Integer.parseInt(joined, 0, 2, 10) / 10.0, Integer.parseInt(joined, 2, 4, 10) / 10.0);
  }

  private static String width(Family family, String upper) {
    boolean wide = family.id.equals("SOIC") && WIDE.matcher(upper).find();
    boolean narrow = family.id.equals("SOIC") && NARROW.matcher(upper).find();
    return wide == narrow ? "" : wide ? "wide" : "narrow";
  }

  private static String size(double one, double other) {
    return Figure.format(Math.max(one, other)) + "x" + Figure.format(Math.min(one, other));
  }

  private static String upper(String text) {
    return text.toUpperCase(Locale.ROOT)
        .replace('×', 'X')
        .replace('Μ', 'U')
        .replaceAll("[\\p{Pd}−]", "-");
  }

  /** With this count, unless it has one. */
  public PackageName withPins(int count) {
    if (pins != 0 || count == 0) {
      return this;
    }
    // Some makers count the tab of a SOT-223 or a DPAK.
    boolean tab = count == 4 && family.usualPins == 3 && !family.id.matches("SOT-23|SC-70");
    int leads = tab ? 3 : count;
    boolean implied = leads == family.usualPins || name.matches(".*-THIN|SOT ?-?(?:\\d{3,}.*|5X3)");
    return new PackageName(implied ? name : name + "-" + leads, family, leads, size);
  }

  /** Its count of pins, or else the one that its bare name implies; 0 if there is neither. */
  public int likelyPins() {
    return pins != 0 ? pins : family.usualPins;
  }

  /** Whether nothing that both names say tells them apart, a pad and a SOIC's width aside. */
  public boolean mayBe(PackageName other) {
    return family.id.equals(other.family.id)
        && (pins == 0 || other.pins == 0 || pins == other.pins)
        && !(family.sized && differsInSize(other));
  }

  private boolean differsInSize(PackageName other) {
    return !size.isEmpty() && !other.size.isEmpty() && !size.equals(other.size);
  }

  /** A SOIC is narrow unless it is said to be wide. */
  private String usualSize() {
    return size.equals("narrow") ? "" : size;
  }

  public Likeness likeness(PackageName other) {
    int count = likelyPins();
    if (!mayBe(other) || differsInSize(other)) {
      return Likeness.DIFFERENT;
    }
    boolean sure =
        count != 0
            && count == other.likelyPins()
            && family.pad == other.family.pad
            && usualSize().equals(other.usualSize())
            && !(family.sized && size.isEmpty());
    return sure ? Likeness.SAME : Likeness.UNSURE;
  }
}
