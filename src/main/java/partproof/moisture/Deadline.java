package partproof.moisture;

import java.time.Instant;

/**
 * When a limit runs out if nothing is done.
 *
 * @param step what to do by then, such as {@code Reflow or store it dry}
 */
public record Deadline(Instant time, String step) {}
