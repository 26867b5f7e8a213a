/** Opening a PDF within limits. */
@NullMarked
package partproof.input.pdf;

import org.jspecify.annotations.NullMarked;
