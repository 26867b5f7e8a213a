/** KiCad's HTTP library, and downloads for other tools. */
@NullMarked
package partproof.web.exchange;

import org.jspecify.annotations.NullMarked;
