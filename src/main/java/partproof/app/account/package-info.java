/** Managing users, logging in, and the audit log. */
@NullMarked
package partproof.app.account;

import org.jspecify.annotations.NullMarked;
