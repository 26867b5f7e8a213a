/** The home page. */
@NullMarked
package partproof.web.home;

import org.jspecify.annotations.NullMarked;
