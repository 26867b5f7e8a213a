/** Commands that check a file, and those that prepare a check. */
@NullMarked
package partproof.cli.check;

import org.jspecify.annotations.NullMarked;
