package partproof.sourcing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import partproof.text.Message;
import partproof.text.Text;

/**
 * What importing a price list does, or would do.
 *
 * @param warnings of order codes that come to mean several parts, and of numbers without a
 *     datasheet
 */
public record OfferImport(PriceList list, List<Change> changes, List<String> warnings) {
  /** What becomes of an offer. */
  public enum Action {
    NEW,
    CHANGED,
    UNCHANGED
  }

  /** One offer; {@code before} is null if it is new. */
  public record Change(String mpn, boolean hasSheet, @Nullable Offer before, Offer after) {
    public Action action() {
      return before == null
          ? Action.NEW
          : differences().isEmpty() ? Action.UNCHANGED : Action.CHANGED;
    }

    public String describe() {
      return switch (action()) {
        case NEW -> Text.of("sourcing:offer_import.new");
        case CHANGED -> Message.clauses(differences()).text();
        case UNCHANGED -> Text.of("sourcing:offer_import.unchanged");
      };
    }

    /** Such as {@code from 100: 0.09 → 0.08}. */
    public List<Message> differences() {
      List<Message> found = new ArrayList<>();
      if (before == null) {
        return found;
      }
      TreeSet<Long> breaks = new TreeSet<>(before.prices().keySet());
      breaks.addAll(after.prices().keySet());
      for (long from : breaks) {
        note(
            found,
            Message.of("sourcing:offer_import.from", from),
            plain(before.prices().get(from)),
            plain(after.prices().get(from)));
      }
      note(
          found,
          Message.of("sourcing:offer_import.moq"),
          "" + before.minimumOrder(),
          "" + after.minimumOrder());
      note(
          found,
          Message.of("sourcing:offer_import.order_multiple"),
          "" + before.multiple(),
          "" + after.multiple());
      note(
          found,
          Message.of("sourcing:offer_import.lead_time"),
          before.describeLeadTime(),
          after.describeLeadTime());
      return found;
    }

    private static String plain(@Nullable BigDecimal price) {
      return price == null ? "" : price.stripTrailingZeros().toPlainString();
    }

    private static void note(List<Message> found, Message what, String was, String is) {
      if (!Objects.equals(was, is)) {
        Message none = Message.of("sourcing:offer_import.none");
        found.add(
            Message.of(
                "sourcing:offer_import.difference",
                what,
                was.isEmpty() ? none : was,
                is.isEmpty() ? none : is));
      }
    }
  }

  /** A note that names the numbers without a datasheet, among which a misspelt one would stand. */
  public static Optional<String> withoutSheets(List<Change> changes) {
    List<String> numbers =
        changes.stream().filter(change -> !change.hasSheet()).map(Change::mpn).distinct().toList();
    return numbers.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Text.of("sourcing:offer_import.without_sheets", numbers.size(), Brief.of(numbers)));
  }

  public String summary() {
    return Text.of(
        "sourcing:offer_import.summary",
        count(Action.NEW),
        count(Action.CHANGED),
        count(Action.UNCHANGED));
  }

  /** The columns, rows and sheets that were left out. */
  public List<String> notRead() {
    List<String> all = new ArrayList<>();
    list.columns()
        .unread()
        .forEach(heading -> all.add(Text.of("sourcing:offer_import.column", heading)));
    all.addAll(list.skipped());
    return all;
  }

  private long count(Action action) {
    return changes.stream().filter(change -> change.action() == action).count();
  }
}
