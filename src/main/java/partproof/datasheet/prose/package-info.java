/** Readers of a sheet's sentences. */
@NullMarked
package partproof.datasheet.prose;

import org.jspecify.annotations.NullMarked;
