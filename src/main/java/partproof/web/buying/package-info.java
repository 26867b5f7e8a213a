/** A part's aliases and offers. */
@NullMarked
package partproof.web.buying;

import org.jspecify.annotations.NullMarked;
