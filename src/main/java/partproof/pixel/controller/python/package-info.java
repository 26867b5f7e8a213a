/** Strips in Python, and the advice of MicroPython and CircuitPython. */
@NullMarked
package partproof.pixel.controller.python;

import org.jspecify.annotations.NullMarked;
