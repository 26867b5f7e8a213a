/** The form and the routes that every declared check gets. */
@NullMarked
package partproof.web.check;

import org.jspecify.annotations.NullMarked;
