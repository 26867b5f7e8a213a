/** BOM checks and saved designs. */
@NullMarked
package partproof.web.bom;

import org.jspecify.annotations.NullMarked;
