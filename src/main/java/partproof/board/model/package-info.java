/** A board as every format describes it: components, their pads and nets, and where they lie. */
@NullMarked
package partproof.board.model;

import org.jspecify.annotations.NullMarked;
