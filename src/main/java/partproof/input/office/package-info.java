/** Word documents and workbooks. */
@NullMarked
package partproof.input.office;

import org.jspecify.annotations.NullMarked;
