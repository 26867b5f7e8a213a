package partproof.bench;

import org.jspecify.annotations.Nullable;

/**
 * A controller's timing to try on the strip.
 *
 * @param reset in ns; null if the controller's file leaves it open
 */
public record Replay(String name, BitTiming timing, @Nullable Double reset) {}
