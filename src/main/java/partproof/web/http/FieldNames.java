package partproof.web.http;

import static java.util.Map.entry;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Checks word their advice for the command line. On a page and in a PDF, a flag is a field of the
 * form, and a command is the page that does the same.
 */
public final class FieldNames {
  private static final Map<String, String> LABELS =
      Map.ofEntries(
          entry("at", "As of"),
          entry("bom", "BOM"),
          entry("budget", "Current budget"),
          entry("channel", "Channel"),
          entry("chip", "Chip"),
          entry("column", "Probe columns"),
          entry("currency", "Currency"),
          entry("date-order", "Date order"),
          entry("define", "Macros"),
          entry("fps", "Frame rate"),
          entry("interval", "Interval"),
          entry("library-version", "Firmware version"),
          entry("logic", "Logic level"),
          entry("lot", "Lot"),
          entry("main", "Main file"),
          entry("map", "Columns"),
          entry("order", "Order sent"),
          entry("part", "Part"),
          entry("pixels", "Pixels"),
          entry("psu", "Supply rating"),
          entry("rail", "Rails"),
          entry("revision", "Revision"),
          entry("sample-rate", "Sample rate"),
          entry("scale", "Temperature scale"),
          entry("skip-unknown", "Skip unknown parts"),
          entry("strip-order", "Strip order"),
          entry("supplier", "Supplier"),
          entry("supply", "LED supply"),
          entry("time-column", "Time column"),
          entry("unit", "Time unit"),
          entry("t0h", "T0H"),
          entry("t0l", "T0L"),
          entry("t1h", "T1H"),
          entry("t1l", "T1L"),
          entry("spi-clock", "SPI clock"),
          entry("spi-zero", "SPI pattern of 0"),
          entry("spi-one", "SPI pattern of 1"),
          entry("variant", "Variant"),
          entry("zone", "Time zone"));
  private static final Pattern FLAG =
      Pattern.compile(
          "(,? with )?(?<=[ (])--([a-z][a-z-]*+)(?![\\w=])(?: ('[^'=]++=[A-Z]++'|[^\\s=]++=[A-Z]++))?");

  /** A page has a choice for each column, so nobody types these. */
  private static final Pattern MAPPING =
      Pattern.compile(
          "(?<=--map) '.{1,200}?=COLUMN'(?:, or leave it out with --map '.{1,200}?=ignore')?");

  private static final Pattern SUGGEST =
      Pattern.compile("\\bpartproof suggest(?: PART --for [\\w-]+)?");

  private FieldNames() {}

  /** A flag that has no field, such as one of {@code serve}, stays as it is. */
  public static String in(String message) {
    String unmapped = MAPPING.matcher(message).replaceAll("");
    return FLAG.matcher(SUGGEST.matcher(unmapped).replaceAll("the page “Suggest settings”"))
        .replaceAll(
            flag -> {
              String label = LABELS.get(flag.group(2));
              return Matcher.quoteReplacement(
                  label == null
                      ? flag.group()
                      : (flag.group(1) == null ? "“" : " under “")
                          + label
                          + "”"
                          + (flag.group(3) == null ? "" : " as " + flag.group(3).replace("'", "")));
            });
  }
}
