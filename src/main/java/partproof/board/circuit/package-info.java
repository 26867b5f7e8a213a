/** What a board's components are and how they are joined: pixels, their pads' roles, and chains. */
@NullMarked
package partproof.board.circuit;

import org.jspecify.annotations.NullMarked;
