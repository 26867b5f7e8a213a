/** Klipper's printer.cfg. */
@NullMarked
package partproof.pixel.controller.klipper;

import org.jspecify.annotations.NullMarked;
