/** Reads the figures that are printed on a reflow curve. No value comes from the curve's shape. */
@NullMarked
package partproof.datasheet.curve;

import org.jspecify.annotations.NullMarked;
