/** Reads C, devicetree and Python source far enough to find its constants. Nothing is executed. */
@NullMarked
package partproof.pixel.controller.source;

import org.jspecify.annotations.NullMarked;
