/** Many parts from one table, a row for each. */
@NullMarked
package partproof.bulk;

import org.jspecify.annotations.NullMarked;
