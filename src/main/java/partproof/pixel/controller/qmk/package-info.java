/** QMK keyboards, and their advice. */
@NullMarked
package partproof.pixel.controller.qmk;

import org.jspecify.annotations.NullMarked;
