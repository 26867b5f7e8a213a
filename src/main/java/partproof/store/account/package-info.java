/** Stored users, credentials and the audit log. */
@NullMarked
package partproof.store.account;

import org.jspecify.annotations.NullMarked;
