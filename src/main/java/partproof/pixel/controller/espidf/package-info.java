/** ESP-IDF's led_strip: the strips of a program, and its advice. */
@NullMarked
package partproof.pixel.controller.espidf;

import org.jspecify.annotations.NullMarked;
