/** The power tree of a board, and the rules on its sources and regulators. */
@NullMarked
package partproof.board.power;

import org.jspecify.annotations.NullMarked;
