/** Reads what only the datasheets of addressable LEDs say: bit times, colour order and speeds. */
@NullMarked
package partproof.pixel.sheet;

import org.jspecify.annotations.NullMarked;
