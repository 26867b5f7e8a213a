/** The reflow check, the board's window, solder pastes and filed runs. */
@NullMarked
package partproof.web.reflow;

import org.jspecify.annotations.NullMarked;
