/** The search page, its JSON and its export. */
@NullMarked
package partproof.web.search;

import org.jspecify.annotations.NullMarked;
