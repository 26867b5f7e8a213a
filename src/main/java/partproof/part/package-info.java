/** What a datasheet says about a part, as plain immutable values. */
@NullMarked
package partproof.part;

import org.jspecify.annotations.NullMarked;
