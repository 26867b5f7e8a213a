/**
 * How each kind of result is shown: its title, pictures, links and tables. Pages, PDFs and commands
 * share it.
 */
@NullMarked
package partproof.view;

import org.jspecify.annotations.NullMarked;
