/** Finds a board's pixels, the role of each of their pads, and their chains. */
@NullMarked
package partproof.pixel.board.circuit;

import org.jspecify.annotations.NullMarked;
