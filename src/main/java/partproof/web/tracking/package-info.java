/** The reel tracker's JSON API. */
@NullMarked
package partproof.web.tracking;

import org.jspecify.annotations.NullMarked;
