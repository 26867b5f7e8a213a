/** The floor-life clock of a moisture-sensitive reel: events in, findings out. */
@NullMarked
package partproof.moisture;

import org.jspecify.annotations.NullMarked;
