/** Finds the parameters in a document. It knows no file format, vendor or part. */
@NullMarked
package partproof.datasheet.extract;

import org.jspecify.annotations.NullMarked;
