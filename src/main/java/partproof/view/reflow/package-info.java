/** The pictures of a reflow window and of an oven run. */
@NullMarked
package partproof.view.reflow;

import org.jspecify.annotations.NullMarked;
