package partproof.moisture;

import java.time.Instant;

/**
 * A stretch of a reel's life, over which the clock runs at one rate. A reset shows as a drop from
 * one spell to the next.
 *
 * @param fromHours on the clock at its start
 */
public record Spell(
    Instant from, Instant to, Whereabouts place, double fromHours, double toHours) {}
