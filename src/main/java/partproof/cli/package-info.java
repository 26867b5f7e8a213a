/** The command line: a thin edge over the use cases. */
@NullMarked
package partproof.cli;

import org.jspecify.annotations.NullMarked;
