package partproof.store.part;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import partproof.part.Key;
import partproof.part.Part;
import partproof.store.Names;
import partproof.text.Text;

/** Whether an imported revision is plainly the newer sheet of the part's default. */
public record Succession(Part current, Part next) {
  /** A prefix and a number, as in V1.2, K4.0, A/2 or 07; or one letter. */
  private static final Pattern NUMBERED =
      Pattern.compile("(?:REV\\W*|VER\\W*|V)?([A-Z]?)\\W?(\\d{1,6}(?:\\.\\d{1,6}){0,3})?");

  /** Words in a vendor's name that many vendors share. */
  private static final Set<String> COMMON =
      Set.of(
          "",
          "CO",
          "LTD",
          "LIMITED",
          "INC",
          "CORP",
          "COMPANY",
          "ELECTRONIC",
          "ELECTRONICS",
          "OPTOELECTRONIC",
          "OPTOELECTRONICS",
          "SEMICONDUCTOR",
          "TECHNOLOGY",
          "LED",
          "SHENZHEN",
          "DONGGUAN");

  /** Why it is not, as a clause; empty if it is. */
  Optional<String> doubt(LocalDate today) {
    return otherPart().or(this::otherVendor).or(this::thin).or(() -> notNewer(today));
  }

  /** Whether it is the same part's sheet with a later date or number, however thin. */
  public boolean isLater() {
    int byDate = SheetDate.compare(SheetDate.of(next), SheetDate.of(current));
    int byNumber = compareNumbers();
    return otherPart().or(this::otherVendor).isEmpty()
        && Math.min(byDate, byNumber) >= 0
        && Math.max(byDate, byNumber) > 0;
  }

  Optional<String> otherPart() {
    Optional<String> known = current.sheet().value(Key.MPN);
    Optional<String> own = next.sheet().value(Key.MPN);
    if (own.isEmpty()) {
      return known.map(number -> Text.of("store.part:succession.does_not_say_which"));
    }
    return own.filter(number -> !Names.same(number, current.mpn()))
        .filter(number -> !Names.same(number, known.orElse("")))
        .map(number -> Text.of("store.part:succession.names_itself_not", number, current.mpn()));
  }

  private Optional<String> otherVendor() {
    String known = current.sheet().value(Key.VENDOR).orElse("");
    return next.sheet()
        .value(Key.VENDOR)
        .filter(own -> !words(own).isEmpty() && !words(known).isEmpty())
        .filter(own -> Collections.disjoint(words(own), words(known)))
        .map(own -> Text.of("store.part:succession.from_default_from", own, known));
  }

  private static Set<String> words(String vendor) {
    return Pattern.compile("[^\\p{L}\\p{N}]+")
        .splitAsStream(Names.key(vendor))
        .filter(word -> !COMMON.contains(word))
        .collect(Collectors.toSet());
  }

  private Optional<String> thin() {
    if (next.source().fromTable() && !current.source().fromTable()) {
      return Optional.of(Text.of("store.part:succession.row_table_default_datasheet"));
    }
    int had = current.sheet().parameters().size();
    long kept =
        current.sheet().parameters().stream()
            .filter(p -> next.parameter(p.key()).isPresent())
            .count();
    // A newer sheet may word a few values so that they are not read; a row has no such excuse.
    boolean thin = next.source().fromTable() ? kept < had : kept * 2 < had && !replacesRow();
    return thin
        ? Optional.of(Text.of("store.part:succession.gives_only_default_values", kept, had))
        : Optional.empty();
  }

  /** A table's row only stands in until a fuller sheet comes, which need not be dated. */
  private boolean replacesRow() {
    return current.source().fromTable()
        && !next.source().fromTable()
        && next.sheet().parameters().size() >= current.sheet().parameters().size();
  }

  private Optional<String> notNewer(LocalDate today) {
    int[] date = SheetDate.of(next);
    int byDate = SheetDate.compare(date, SheetDate.of(current));
    int byNumber = compareNumbers();
    if (byDate < 0) {
      return Optional.of(Text.of("store.part:succession.dated_before_default"));
    }
    if (byNumber < 0) {
      return Optional.of(Text.of("store.part:succession.revision_number_below_default"));
    }
    if (replacesRow()) {
      return Optional.empty();
    }
    // Tables seldom date their rows, so between two rows the revision number is enough.
    if (date.length == 0 && !next.source().fromTable()) {
      return Optional.of(Text.of("store.part:succession.no_date"));
    }
    if (SheetDate.compare(date, new int[] {today.getYear(), today.getMonthValue()}) > 0) {
      return Optional.of(Text.of("store.part:succession.dated_future"));
    }
    return byDate > 0 || byNumber > 0
        ? Optional.empty()
        : Optional.of(Text.of("store.part:succession.neither_date_nor_revision"));
  }

  /** 0 unless both sheets number their revisions in the same way. */
  private int compareNumbers() {
    List<Matcher> both = List.of(numbered(next), numbered(current));
    if (!both.stream().allMatch(Matcher::matches)) {
      return 0;
    }
    Matcher one = both.get(0);
    Matcher other = both.get(1);
    if (one.group(1).length() != other.group(1).length()
        || (one.group(2) == null) != (other.group(2) == null)) {
      return 0;
    }
    int byLetter = one.group(1).compareTo(other.group(1));
    return byLetter != 0 || one.group(2) == null
        ? byLetter
        : Arrays.compare(figures(one.group(2)), figures(other.group(2)));
  }

  private static Matcher numbered(Part part) {
    return NUMBERED.matcher(Names.key(part.sheet().value(Key.REVISION).orElse("")));
  }

  /** Of one length, so that 1 and 1.0 are equal. */
  private static int[] figures(String number) {
    return Arrays.copyOf(
        Arrays.stream(number.split("\\.")).mapToInt(Integer::parseInt).toArray(), 4);
  }
}
