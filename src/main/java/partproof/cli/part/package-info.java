/** Commands that read, import, find and show parts. */
@NullMarked
package partproof.cli.part;

import org.jspecify.annotations.NullMarked;
