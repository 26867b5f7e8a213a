/** Comparing parts, finding substitutes, and the changes between revisions. */
@NullMarked
package partproof.web.compare;

import org.jspecify.annotations.NullMarked;
