/** A report as a PDF to file. */
@NullMarked
package partproof.render.pdf;

import org.jspecify.annotations.NullMarked;
