package partproof.part.passive;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import partproof.part.PackageName;

/** The size of a two-pad chip, such as 0603, in a footprint's name or a description. */
public final class ChipSize {
  static final String INCHES = PackageName.CHIP_SIZES;

  /** As KiCad's footprints pair them. 0603 in millimetres is 0201 in inches. */
  private static final Map<String, String> METRIC =
      Map.ofEntries(
          Map.entry("0402", "01005"),
          Map.entry("0603", "0201"),
          Map.entry("1005", "0402"),
          Map.entry("1608", "0603"),
          Map.entry("2012", "0805"),
          Map.entry("3216", "1206"),
          Map.entry("3225", "1210"),
          Map.entry("4532", "1812"),
          Map.entry("5025", "2010"),
          Map.entry("5750", "2220"),
          Map.entry("6332", "2512"));

  /** Not the digits of a value such as 1005pF, or of an array such as 4x0603. */
  static final Pattern SIZE =
      Pattern.compile(
          "(?<![\\d.]|\\dX)(%s|%s)(?!\\d|\\.\\d| ?(?:[PNUΜ][FH]|Ω|OHM)|X\\d(?!\\d))( ?_?METRIC|M\\b)?"
              .formatted(INCHES, String.join("|", METRIC.keySet())));

  /** IPC-7351's names are in millimetres: RESC1608X55N. */
  private static final Pattern IPC = Pattern.compile("(?:RES|CAP|IND|LED|DIO)[CM]P?(\\d{4})X\\d");

  private ChipSize() {}

  /** In inches. Empty if the text names none, or several, as lands for two sizes do. */
  public static Optional<String> in(String text) {
    String upper = text.toUpperCase(Locale.ROOT);
    List<String> sizes =
        IPC.matcher(upper)
            .results()
            .findFirst()
            .map(ipc -> Optional.ofNullable(METRIC.get(ipc.group(1))).stream())
            .orElseGet(() -> SIZE.matcher(upper).results().map(ChipSize::inches))
            .distinct()
            .toList();
    return sizes.size() == 1 ? Optional.of(sizes.get(0)) : Optional.empty();
  }

  private static String inches(MatchResult size) {
    String digits = size.group(1);
    boolean metric = size.group(2) != null || !digits.matches(INCHES);
    return metric ? METRIC.getOrDefault(digits, digits) : digits;
  }
}
