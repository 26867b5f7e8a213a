/** rpi_ws281x: its channels in C or Python, and its advice. */
@NullMarked
package partproof.pixel.controller.rpi;

import org.jspecify.annotations.NullMarked;
