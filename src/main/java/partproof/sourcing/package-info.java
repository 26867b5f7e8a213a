/** What to buy, and what it costs. */
@NullMarked
package partproof.sourcing;

import org.jspecify.annotations.NullMarked;
