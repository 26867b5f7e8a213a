/** The geometry that a saved report keeps, so that its pictures never change. */
@NullMarked
package partproof.board.drawing;

import org.jspecify.annotations.NullMarked;
