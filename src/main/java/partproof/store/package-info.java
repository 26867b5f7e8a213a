/** The database and the shipped records. No other package knows Hibernate or SQL. */
@NullMarked
package partproof.store;

import org.jspecify.annotations.NullMarked;
