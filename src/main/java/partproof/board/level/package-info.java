/** The voltages of rails and signals, as far as a board shows them. */
@NullMarked
package partproof.board.level;

import org.jspecify.annotations.NullMarked;
