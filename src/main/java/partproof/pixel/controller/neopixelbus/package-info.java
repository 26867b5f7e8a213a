/** NeoPixelBus: the strips of a sketch, and its advice. */
@NullMarked
package partproof.pixel.controller.neopixelbus;

import org.jspecify.annotations.NullMarked;
