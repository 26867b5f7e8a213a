/** Klipper's printer.cfg, and its advice. */
@NullMarked
package partproof.pixel.controller.klipper;

import org.jspecify.annotations.NullMarked;
