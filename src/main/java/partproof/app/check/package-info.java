/** Running each check with what is stored, and filing its report. */
@NullMarked
package partproof.app.check;

import org.jspecify.annotations.NullMarked;
