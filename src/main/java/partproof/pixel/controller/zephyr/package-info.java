/** Zephyr's and ZMK's devicetree, and settings to suggest. */
@NullMarked
package partproof.pixel.controller.zephyr;

import org.jspecify.annotations.NullMarked;
