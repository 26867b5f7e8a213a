/** The pictures of a board. */
@NullMarked
package partproof.view.board;

import org.jspecify.annotations.NullMarked;
