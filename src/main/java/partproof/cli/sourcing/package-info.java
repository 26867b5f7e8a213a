/** Commands for offers, designs and substitutes. */
@NullMarked
package partproof.cli.sourcing;

import org.jspecify.annotations.NullMarked;
