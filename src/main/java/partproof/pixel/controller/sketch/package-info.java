/** The pixel libraries of C and C++. */
@NullMarked
package partproof.pixel.controller.sketch;

import org.jspecify.annotations.NullMarked;
