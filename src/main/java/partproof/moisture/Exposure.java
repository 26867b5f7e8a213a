package partproof.moisture;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The clock's reading at one moment.
 *
 * @param openSince when the bag was first opened or the last bake ended; null while it is sealed
 * @param recorded whether the history goes back to a sealed bag or a bake
 * @param harsh whether any of it was in a room that the floor life does not cover
 * @param inStorage the share of it that ran on in dry storage
 */
public record Exposure(
    Duration onClock,
    @Nullable Instant openSince,
    boolean recorded,
    boolean harsh,
    Duration inStorage) {

  static Exposure dry(@Nullable Instant openSince) {
    return new Exposure(Duration.ZERO, openSince, true, false, Duration.ZERO);
  }

  public double hours() {
    return Hours.of(onClock);
  }

  /** The share of it that was spent out of dry storage. */
  public double hoursOut() {
    return Hours.of(onClock.minus(inStorage));
  }

  Exposure plus(Duration more) {
    return new Exposure(onClock.plus(more), openSince, recorded, harsh, inStorage);
  }

  Exposure plusStored(Duration more) {
    return new Exposure(onClock.plus(more), openSince, recorded, harsh, inStorage.plus(more));
  }

  Exposure opened(Instant time) {
    return openSince == null ? new Exposure(onClock, time, recorded, harsh, inStorage) : this;
  }

  Exposure inHarshRoom() {
    return new Exposure(onClock, openSince, recorded, true, inStorage);
  }
}
