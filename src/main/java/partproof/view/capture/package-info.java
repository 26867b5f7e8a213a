/** The pictures of a decoded capture. */
@NullMarked
package partproof.view.capture;

import org.jspecify.annotations.NullMarked;
