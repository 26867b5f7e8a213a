/** Aliases, offers, designs and substitutes. */
@NullMarked
package partproof.app.sourcing;

import org.jspecify.annotations.NullMarked;
