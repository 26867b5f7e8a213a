/** Importing sheets and tables, at once or in the background. */
@NullMarked
package partproof.app.imports;

import org.jspecify.annotations.NullMarked;
