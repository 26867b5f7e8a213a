/** Filed reports and their waivers. */
@NullMarked
package partproof.store.report;

import org.jspecify.annotations.NullMarked;
