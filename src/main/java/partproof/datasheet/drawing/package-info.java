/** Reads pinouts from drawings, by where their words stand. */
@NullMarked
package partproof.datasheet.drawing;

import org.jspecify.annotations.NullMarked;
