/** A sheet as people see it: rendered pages, numbered lines, or tables. */
@NullMarked
package partproof.datasheet.view;

import org.jspecify.annotations.NullMarked;
