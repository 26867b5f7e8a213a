/** Addressable LEDs: their bit times, speeds and current. */
@NullMarked
package partproof.pixel;

import org.jspecify.annotations.NullMarked;
