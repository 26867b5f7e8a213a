/** The JSON forms of a part, which the database, part records and the API share. */
@NullMarked
package partproof.part.json;

import org.jspecify.annotations.NullMarked;
