/** Bytes as text. */
@NullMarked
package partproof.input.text;

import org.jspecify.annotations.NullMarked;
