package partproof.production;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.report.Verdict;
import partproof.tracking.ReelBatch;

/**
 * A line of the list of builds: a signed record, or the uses of one design that none covers yet.
 *
 * @param id null until it is signed, like {@code signOff} and {@code verdict}
 * @param design empty if the reels' events name none
 * @param verdict as signed, after waivers
 * @param lotVerdict what is known today of its boards from the lot that was asked for
 */
public record Build(
    @Nullable Long id,
    String design,
    Instant start,
    Instant end,
    List<String> reels,
    List<String> lots,
    @Nullable Verdict verdict,
    @Nullable SignOff signOff,
    @Nullable Verdict lotVerdict) {
  public static Build signed(long id, BuildRecord record, @Nullable Verdict lotVerdict) {
    return new Build(
        id,
        record.design(),
        Instant.parse(record.start()),
        Instant.parse(record.end()),
        distinct(record.reels().stream().map(BuildRecord.Reel::name)),
        distinct(record.reels().stream().map(BuildRecord.Reel::lot)),
        record.verdictAfterWaivers(),
        record.signOff(),
        lotVerdict);
  }

  /** The batches are of one design. */
  public static Build unsigned(List<ReelBatch> batches, @Nullable Verdict lotVerdict) {
    return new Build(
        null,
        batches.get(0).design(),
        Collections.min(batches.stream().map(ReelBatch::start).toList()),
        Collections.max(batches.stream().map(ReelBatch::end).toList()),
        distinct(batches.stream().map(batch -> batch.reel().name())),
        distinct(batches.stream().map(batch -> batch.reel().data().lot())),
        null,
        null,
        lotVerdict);
  }

  private static List<String> distinct(Stream<String> texts) {
    return texts.filter(text -> !text.isEmpty()).distinct().toList();
  }
}
