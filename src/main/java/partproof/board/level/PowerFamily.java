package partproof.board.level;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.board.model.Component;
import partproof.part.DataFile;

/**
 * What a power part's number says, from {@code power-families.tsv}.
 *
 * @param output null unless the number states a fixed one
 * @param reference null unless the family has adjustable members
 */
record PowerFamily(Job job, @Nullable Double output, @Nullable Double reference) {
  enum Job {
    LINEAR,
    SWITCHING,
    SWITCH,
    CHARGER,
    NEGOTIATOR
  }

  private record Row(Pattern start, Job job, String code, @Nullable Double reference) {}

  private static final List<Row> ROWS =
      DataFile.rows(PowerFamily.class, "power-families.tsv").stream()
          .map(
              row ->
                  new Row(
                      Pattern.compile("(?<![A-Z\\d])(?:" + row.get(0) + ")"),
                      Job.valueOf(row.get(1).toUpperCase(Locale.ROOT)),
                      row.get(2),
                      row.get(3).isEmpty() ? null : Double.valueOf(row.get(3))))
          .toList();

  /** Such as -3.3, 3V3 or 5V, but not a size, a current or a pitch. */
  private static final Pattern IN_FULL =
      Pattern.compile(
          "(?<![\\d.])(?:(\\d\\d?)[.V](\\d\\d?)(?![\\d.]|X\\d|MM|A\\b)|(?<![A-Z])(\\d\\d?)V\\b)");

  /** The usual outputs only, since other digits are as often a package's. */
  private static final Pattern TENTHS =
      Pattern.compile("[A-Z]{0,4}[-_]?(1[258]|2[578]|3[036]|50)(?!5)");

  private static final Pattern VOLTS =
      Pattern.compile("[A-Z]{0,4}[-_]?(0?[5689]|1[0258]|24)(?!\\d)");

  /** What is ordered, and then the value, in capitals. */
  static Stream<String> numbers(Component component) {
    return Stream.concat(component.codes().stream(), Stream.of(component.value()))
        .map(number -> number.toUpperCase(Locale.ROOT));
  }

  /** One for each of its numbers that is of a known family. */
  static List<PowerFamily> of(Component component) {
    return numbers(component).flatMap(number -> of(number).stream()).toList();
  }

  static boolean does(Component component, Job job) {
    return of(component).stream().anyMatch(family -> family.job == job);
  }

  /** The one voltage that a text prints in full. */
  static Optional<Double> inFull(String text) {
    List<Double> all =
        IN_FULL
            .matcher(text)
            .results()
            .map(
                m ->
                    Double.valueOf(m.group(3) != null ? m.group(3) : m.group(1) + "." + m.group(2)))
            .toList();
    return all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty();
  }

  private static Optional<PowerFamily> of(String number) {
    for (Row row : ROWS) {
      Matcher start = row.start.matcher(number);
      if (start.find()) {
        Double output = output(row.code, number.substring(start.end())).orElse(null);
        return Optional.of(new PowerFamily(row.job, output, row.reference));
      }
    }
    return Optional.empty();
  }

  private static Optional<Double> output(String code, String rest) {
    if (rest.contains("ADJ")) {
      return Optional.empty();
    }
    Matcher tenths = TENTHS.matcher(rest);
    Matcher volts = VOLTS.matcher(rest);
    return inFull(rest)
        .or(
            () ->
                Optional.ofNullable(
                    switch (code) {
                      case "" -> null;
                      case "tenths" ->
                          tenths.lookingAt()
                              ? Double.valueOf(Double.parseDouble(tenths.group(1)) / 10)
                              : null;
                      case "volts" -> volts.lookingAt() ? Double.valueOf(volts.group(1)) : null;
                      default -> Double.valueOf(code);
                    }));
  }
}
