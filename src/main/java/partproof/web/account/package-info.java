/** Logging in, one's own account, the users, and the audit log. */
@NullMarked
package partproof.web.account;

import org.jspecify.annotations.NullMarked;
