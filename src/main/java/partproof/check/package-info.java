/** What a check declares, what it is asked, and what it answers. */
@NullMarked
package partproof.check;

import org.jspecify.annotations.NullMarked;
