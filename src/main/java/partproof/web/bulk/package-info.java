/** Importing tables of parts and of offers. */
@NullMarked
package partproof.web.bulk;

import org.jspecify.annotations.NullMarked;
