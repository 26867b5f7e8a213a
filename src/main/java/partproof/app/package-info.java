/** The use cases that the command line and the web pages both call. */
@NullMarked
package partproof.app;

import org.jspecify.annotations.NullMarked;
