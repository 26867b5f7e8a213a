/** Tracking reels on the shop floor. */
@NullMarked
package partproof.app.reel;

import org.jspecify.annotations.NullMarked;
