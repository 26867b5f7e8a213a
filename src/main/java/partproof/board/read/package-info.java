/** Reads the files of board editors into one model. */
@NullMarked
package partproof.board.read;

import org.jspecify.annotations.NullMarked;
