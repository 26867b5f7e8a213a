/** Which chip and library version a firmware is built for. */
@NullMarked
package partproof.pixel.controller.build;

import org.jspecify.annotations.NullMarked;
