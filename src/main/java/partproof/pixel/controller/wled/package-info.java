/** WLED: its cfg.json, its drivers and its advice. */
@NullMarked
package partproof.pixel.controller.wled;

import org.jspecify.annotations.NullMarked;
