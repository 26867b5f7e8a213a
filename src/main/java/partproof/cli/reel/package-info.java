/** Commands for tracked reels. */
@NullMarked
package partproof.cli.reel;

import org.jspecify.annotations.NullMarked;
