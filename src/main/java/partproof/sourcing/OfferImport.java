package partproof.sourcing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What importing a price list does, or would do.
 *
 * @param warnings of order codes that come to mean several parts
 */
public record OfferImport(PriceList list, List<Change> changes, List<String> warnings) {
  /** One offer; {@code before} is null if it is new. */
  public record Change(String mpn, @Nullable Offer before, Offer after) {
    /** New, changed or unchanged. */
    public String action() {
      return before == null ? "new" : differences().isEmpty() ? "unchanged" : "changed";
    }

    public String describe() {
      return differences().isEmpty() ? action() : String.join("; ", differences());
    }

    /** Such as {@code from 100: 0.09 → 0.08}. */
    public List<String> differences() {
      List<String> found = new ArrayList<>();
      if (before == null) {
        return found;
      }
      TreeSet<Long> breaks = new TreeSet<>(before.prices().keySet());
      breaks.addAll(after.prices().keySet());
      for (long from : breaks) {
        note(
            found,
            "from " + from,
            plain(before.prices().get(from)),
            plain(after.prices().get(from)));
      }
      note(found, "MOQ", "" + before.minimumOrder(), "" + after.minimumOrder());
      note(found, "lead time", before.describeLeadTime(), after.describeLeadTime());
      return found;
    }

    private static String plain(@Nullable BigDecimal price) {
      return price == null ? "" : price.stripTrailingZeros().toPlainString();
    }

    private static void note(List<String> found, String what, String was, String is) {
      if (!Objects.equals(was, is)) {
        found.add(
            what + ": " + (was.isEmpty() ? "none" : was) + " → " + (is.isEmpty() ? "none" : is));
      }
    }
  }

  public String summary() {
    return "%d new, %d changed, %d unchanged"
        .formatted(count("new"), count("changed"), count("unchanged"));
  }

  /** The columns, rows and sheets that were left out. */
  public List<String> notRead() {
    List<String> all = new ArrayList<>();
    list.columns().unread().forEach(heading -> all.add("column '" + heading + "'"));
    all.addAll(list.skipped());
    return all;
  }

  private long count(String action) {
    return changes.stream().filter(change -> change.action().equals(action)).count();
  }
}
