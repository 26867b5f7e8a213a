/** Reads a vendor's sheet: layout, then extraction, then lint. */
@NullMarked
package partproof.datasheet;

import org.jspecify.annotations.NullMarked;
