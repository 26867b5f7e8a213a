/** Browsing parts and their sheets. */
@NullMarked
package partproof.web.parts;

import org.jspecify.annotations.NullMarked;
