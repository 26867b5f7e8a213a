/** Builds' records and pick lists, as one layout for the terminal, a page and a file. */
@NullMarked
package partproof.view.production;

import org.jspecify.annotations.NullMarked;
