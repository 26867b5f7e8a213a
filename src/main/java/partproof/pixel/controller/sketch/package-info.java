/** Builds a C or C++ sketch for each chip, and asks each pixel library's reader for its strips. */
@NullMarked
package partproof.pixel.controller.sketch;

import org.jspecify.annotations.NullMarked;
