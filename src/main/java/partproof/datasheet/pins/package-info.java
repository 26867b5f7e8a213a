/**
 * Reads a sheet's pinouts from tables and lists, joins them with its drawings, and types each pin.
 */
@NullMarked
package partproof.datasheet.pins;

import org.jspecify.annotations.NullMarked;
