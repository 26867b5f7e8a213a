/** What a board rule is, and the rules that hold for any part. */
@NullMarked
package partproof.board.rules;

import org.jspecify.annotations.NullMarked;
