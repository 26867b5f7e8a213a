/** The shop floor's pages, for a tablet and a barcode scanner. */
@NullMarked
package partproof.web.floor;

import org.jspecify.annotations.NullMarked;
