/** Readers of a sheet's tables. */
@NullMarked
package partproof.datasheet.table;

import org.jspecify.annotations.NullMarked;
