/** Checks a board against the datasheets of its parts. */
@NullMarked
package partproof.board;

import org.jspecify.annotations.NullMarked;
