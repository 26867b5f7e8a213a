package partproof.part;

import java.time.Instant;

/** Who did something, and when. */
public record Stamp(String who, Instant when) {
  /** Whether only a part record says so. */
  public boolean isClaim() {
    return Claims.isClaim(this);
  }
}
