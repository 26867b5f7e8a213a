/** What every feature's routes share: guards, forms, paging, rendering and errors. */
@NullMarked
package partproof.web.http;

import org.jspecify.annotations.NullMarked;
