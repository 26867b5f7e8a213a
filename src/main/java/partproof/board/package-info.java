/** Checks any board against the datasheets of its parts, by a list of rules. */
@NullMarked
package partproof.board;

import org.jspecify.annotations.NullMarked;
