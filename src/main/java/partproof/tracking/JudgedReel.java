package partproof.tracking;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.moisture.MoistureCheck;
import partproof.moisture.ReelCheck;
import partproof.moisture.ReelStatus;
import partproof.moisture.SiteSettings;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Report;
import partproof.report.Verdict;
import partproof.text.Message;

/** A reel, and what its clock said at one time. */
public record JudgedReel(
    TrackedReel reel, ReelCheck check, ReelStatus status, SiteSettings site, Instant now) {
  public static JudgedReel of(
      TrackedReel reel, @Nullable Part part, SiteSettings site, Instant now) {
    ReelCheck check = ReelCheck.at(reel.reel(part), site, now);
    return new JudgedReel(reel, check, check.status(), site, now);
  }

  public long id() {
    return reel.id();
  }

  public ReelData data() {
    return reel.data();
  }

  /** On its whole life, including the boards that were built from it. */
  public Report report() {
    Report report = MoistureCheck.report(List.of(check), site, List.of(), null);
    return new Report(
        report.read(),
        report.parts(),
        Stream.concat(lackOfSheet(), report.findings().stream()).toList());
  }

  /** Empty if its part is in the catalogue. */
  Stream<Finding> lackOfSheet() {
    return check.reel().part() != null
        ? Stream.empty()
        : Stream.of(
            Finding.of(
                    "msl.part",
                    reel.name(),
                    Verdict.UNKNOWN,
                    Message.of("tracking:judged_reel.part_not_catalogue_so"))
                .lacking(Missing.Kind.SHEET, data().part())
                .withFix(Message.of("tracking:judged_reel.import_part_datasheet")));
  }

  /** Whether building from it needs a waiver. */
  public boolean blocked() {
    return !status.obstacles().isEmpty();
  }

  /** The first time at which its verdict or deadline may change with nothing recorded. */
  public Optional<Instant> holdsUntil() {
    return Stream.concat(
            check.turningPoints(),
            reel.events().stream().map(ReelEntry::time).filter(now::isBefore))
        .min(Comparator.naturalOrder());
  }
}
