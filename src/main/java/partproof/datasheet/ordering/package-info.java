/** What a sheet lets people order, and which of its statements hold for each. */
@NullMarked
package partproof.datasheet.ordering;

import org.jspecify.annotations.NullMarked;
