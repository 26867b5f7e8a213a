/** The page, the API and the pictures of a decoded capture. */
@NullMarked
package partproof.web.capture;

import org.jspecify.annotations.NullMarked;
