/** The board rules for addressable LEDs, and the check that lists them. */
@NullMarked
package partproof.pixel.board;

import org.jspecify.annotations.NullMarked;
