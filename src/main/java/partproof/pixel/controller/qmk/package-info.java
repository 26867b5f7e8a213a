/** QMK keyboards. */
@NullMarked
package partproof.pixel.controller.qmk;

import org.jspecify.annotations.NullMarked;
