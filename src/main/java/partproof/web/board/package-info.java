/** The board check: its form, its API and the pictures of its report. */
@NullMarked
package partproof.web.board;

import org.jspecify.annotations.NullMarked;
