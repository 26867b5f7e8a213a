/** The pictures and PDFs of a BOM and of a comparison. */
@NullMarked
package partproof.view.sourcing;

import org.jspecify.annotations.NullMarked;
