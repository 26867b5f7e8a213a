/** Reads what people type: numbers, units, ranges, dates and times. */
@NullMarked
package partproof.quantity;

import org.jspecify.annotations.NullMarked;
