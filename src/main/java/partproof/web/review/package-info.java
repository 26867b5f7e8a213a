/** The review page, its API, and the questions for the vendor. */
@NullMarked
package partproof.web.review;

import org.jspecify.annotations.NullMarked;
