/** The reels of a factory: their histories, which are only ever added to, and the live board. */
@NullMarked
package partproof.tracking;

import org.jspecify.annotations.NullMarked;
