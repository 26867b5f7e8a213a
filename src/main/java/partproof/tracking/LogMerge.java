package partproof.tracking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.moisture.EventKind;
import partproof.moisture.EventOrder;
import partproof.moisture.Reel;
import partproof.moisture.ReelEvent;
import partproof.moisture.SiteSettings;
import partproof.part.Stamp;
import partproof.text.Text;

/** What a log adds to a reel's history. It tells of the past, so it needs no waiver. */
public final class LogMerge {
  private LogMerge() {}

  /** What an import added, and how many of the log's events were there already. */
  public record Counts(int reels, int events, int known) {
    public Counts plus(Counts other) {
      return new Counts(reels + other.reels, events + other.events, known + other.known);
    }
  }

  /** The reel must be, or once have been, recorded with all that the log says of it. */
  public static void requireAgreement(
      TrackedReel reel, ReelData logged, String origin, BiPredicate<String, String> same) {
    logged
        .typed()
        .forEach(
            (field, value) -> {
              boolean agrees =
                  value.isEmpty()
                      || reel.history().stream()
                          .flatMap(entry -> Stream.ofNullable(entry.data()))
                          .anyMatch(data -> same.test(value, data.typed().getOrDefault(field, "")));
              if (!agrees) {
                throw new BadInputException(
                    Text.of(
                        "tracking:log_merge.log_gives_reel_but",
                        origin,
                        reel.name(),
                        ReelData.fieldName(field),
                        value,
                        reel.data().typed().get(field)));
              }
            });
  }

  /** An event that the reel has had is left out, even if it was corrected since. */
  public static List<ReelEntry> additions(
      TrackedReel reel, List<ReelEvent> logged, String file, SiteSettings site, Stamp stamp) {
    List<ReportedEvent> unmatched =
        reel.history().stream()
            .flatMap(entry -> Stream.ofNullable(entry.event()))
            .collect(Collectors.toCollection(ArrayList::new));
    List<ReelEvent> fresh = new ArrayList<>();
    for (ReelEvent event : logged) {
      if (event.time().isAfter(stamp.when())) {
        throw new BadInputException(
            Text.of(
                "tracking:log_merge.future", event.origin(), site.show(event.time()), site.zone()));
      }
      unmatched.stream()
          .filter(
              known ->
                  coincide(known, event)
                      && agree(known.celsius(), event.celsius())
                      && agree(known.humidity(), event.humidity()))
          .findFirst()
          .ifPresentOrElse(unmatched::remove, () -> fresh.add(event));
    }
    for (ReelEvent event : fresh) {
      for (ReportedEvent known : unmatched) {
        if (coincide(known, event)
            && reel.events().stream().anyMatch(entry -> known.equals(entry.event()))) {
          throw new BadInputException(
              Text.of(
                  "tracking:log_merge.reel_already_time_other",
                  event.origin(),
                  reel.name(),
                  known.describe()));
        }
      }
    }
    requireOrder(reel, fresh);
    return fresh.stream()
        .map(
            event ->
                ReportedEvent.of(event.kind())
                    .at(event.time())
                    .in(event.celsius(), event.humidity())
                    .noting(
                        TrackerFields.line(
                            Text.of("tracking:log_merge.file_name"),
                            Text.of(
                                "tracking:log_merge.imported_from",
                                event.origin().contains(file)
                                    ? event.origin()
                                    : List.of(file, event.origin())))))
        .map(event -> ReelEntry.of(event, stamp))
        .toList();
  }

  private static void requireOrder(TrackedReel reel, List<ReelEvent> fresh) {
    Reel before = reel.reel(null);
    List<ReelEvent> merged =
        Stream.concat(before.events().stream(), fresh.stream())
            .sorted(
                Comparator.comparing(ReelEvent::time)
                    .thenComparing(event -> event.kind() != EventKind.SEALED))
            .toList();
    EventOrder.require(before.name(), merged);
  }

  private static boolean coincide(ReportedEvent known, ReelEvent event) {
    return known.kind() == event.kind() && known.when().equals(event.time());
  }

  private static boolean agree(@Nullable Double known, @Nullable Double logged) {
    return logged == null || logged.equals(known);
  }
}
