/** FastLED: the strips of a sketch, and its advice. */
@NullMarked
package partproof.pixel.controller.fastled;

import org.jspecify.annotations.NullMarked;
