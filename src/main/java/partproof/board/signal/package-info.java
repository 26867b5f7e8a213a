/** Follows logic signals through a board's parts, and judges their levels. */
@NullMarked
package partproof.board.signal;

import org.jspecify.annotations.NullMarked;
