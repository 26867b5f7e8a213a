/** A BOM held against its board. */
@NullMarked
package partproof.board.bom;

import org.jspecify.annotations.NullMarked;
