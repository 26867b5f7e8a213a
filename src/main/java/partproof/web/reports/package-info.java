/** Saved reports, of any kind of check. */
@NullMarked
package partproof.web.reports;

import org.jspecify.annotations.NullMarked;
