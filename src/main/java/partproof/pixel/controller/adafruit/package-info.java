/** Adafruit NeoPixel: the strips of a sketch, and its advice. */
@NullMarked
package partproof.pixel.controller.adafruit;

import org.jspecify.annotations.NullMarked;
