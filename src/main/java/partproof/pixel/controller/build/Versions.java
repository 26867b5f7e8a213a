package partproof.pixel.controller.build;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import partproof.input.BadInputException;
import partproof.part.DataFile;
import partproof.pixel.controller.output.Candidate;
import partproof.text.Message;
import partproof.text.Text;

/** Tells which of the versions that were read a user's version behaves like. */
public final class Versions {
  private static final Pattern NUMBERS = Pattern.compile("\\d{1,4}(?:[.-]\\d{1,4})*");
  private static final Comparator<String> ORDER = (a, b) -> Arrays.compare(numbers(a), numbers(b));

  private static final Map<String, String> NEWEST_READ =
      DataFile.rows(Versions.class, "versions.tsv").stream()
          .collect(Collectors.toMap(row -> row.get(0), row -> row.get(1)));

  private Versions() {}

  /**
   * Marks the times as unverified if the user's version is newer than any whose source was read.
   */
  public static List<Candidate> doubtedIfNewer(
      String library, String given, List<Candidate> candidates) {
    String newest = NEWEST_READ.get(library);
    return newest == null || !isBefore(newest, given)
        ? candidates
        : Candidate.map(
            candidates,
            timing ->
                timing
                    .unverified()
                    .called(
                        Message.of(
                            "controller.build:versions.source_older_than", timing.name(), given)));
  }

  /** False unless both start with a version's numbers. */
  public static boolean isBefore(String one, String other) {
    Matcher first = NUMBERS.matcher(one);
    Matcher second = NUMBERS.matcher(other);
    return first.lookingAt()
        && second.lookingAt()
        && ORDER.compare(first.group(), second.group()) < 0;
  }

  /** All, if none is given. One between two that were read could be like either. */
  public static List<String> meantBy(String given, List<String> read) {
    if (read.isEmpty()) {
      return List.of("");
    }
    List<String> known = read.stream().sorted(ORDER).toList();
    if (given.isEmpty()) {
      return known;
    }
    if (!NUMBERS.matcher(given).matches()) {
      throw new BadInputException(
          Text.of("controller.build:versions.version_must_numbers_such", known.get(0), given));
    }
    List<String> same =
        known.stream()
            .filter(
                each ->
                    (each + ".").startsWith(given + ".") || (given + ".").startsWith(each + "."))
            .toList();
    if (!same.isEmpty()) {
      return same;
    }
    int later = (int) known.stream().filter(each -> ORDER.compare(each, given) < 0).count();
    return known.subList(Math.max(0, later - 1), Math.min(known.size(), later + 1));
  }

  private static int[] numbers(String version) {
    return Pattern.compile("\\D").splitAsStream(version).mapToInt(Integer::parseInt).toArray();
  }
}
