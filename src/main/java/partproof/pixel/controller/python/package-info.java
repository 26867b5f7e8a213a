/** MicroPython, CircuitPython and rpi_ws281x in Python. */
@NullMarked
package partproof.pixel.controller.python;

import org.jspecify.annotations.NullMarked;
