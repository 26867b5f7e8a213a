/** Stored reels. */
@NullMarked
package partproof.store.reel;

import org.jspecify.annotations.NullMarked;
