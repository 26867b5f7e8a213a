/** The bench: a run with its questions, and its results beside the sheet. */
@NullMarked
package partproof.web.bench;

import org.jspecify.annotations.NullMarked;
