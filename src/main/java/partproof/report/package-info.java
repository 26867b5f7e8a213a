/** The one result type of every check. */
@NullMarked
package partproof.report;

import org.jspecify.annotations.NullMarked;
