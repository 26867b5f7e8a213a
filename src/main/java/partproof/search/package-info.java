/** Parametric search and its query language. */
@NullMarked
package partproof.search;

import org.jspecify.annotations.NullMarked;
