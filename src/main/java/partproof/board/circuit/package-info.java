/** What a board's components are, which parts they are, and how their nets join them. */
@NullMarked
package partproof.board.circuit;

import org.jspecify.annotations.NullMarked;
