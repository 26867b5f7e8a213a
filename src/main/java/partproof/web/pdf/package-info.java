/** A report as a PDF to file, with the pictures of its page. It needs no server. */
@NullMarked
package partproof.web.pdf;

import org.jspecify.annotations.NullMarked;
