/** Named tables, and how they are written as a workbook or as CSV. */
@NullMarked
package partproof.export;

import org.jspecify.annotations.NullMarked;
