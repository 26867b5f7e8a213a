/** Importing a datasheet. */
@NullMarked
package partproof.web.upload;

import org.jspecify.annotations.NullMarked;
