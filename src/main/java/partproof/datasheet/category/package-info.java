/** What sort of part a sheet is about, and the values that only that sort has. */
@NullMarked
package partproof.datasheet.category;

import org.jspecify.annotations.NullMarked;
