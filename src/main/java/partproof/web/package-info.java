/** The pages and the JSON API. Each feature has a sub-package, listed in {@code Features}. */
@NullMarked
package partproof.web;

import org.jspecify.annotations.NullMarked;
