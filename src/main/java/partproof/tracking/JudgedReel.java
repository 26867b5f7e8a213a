package partproof.tracking;

import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.moisture.ReelCheck;
import partproof.moisture.ReelStatus;
import partproof.moisture.SiteSettings;
import partproof.part.Part;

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
