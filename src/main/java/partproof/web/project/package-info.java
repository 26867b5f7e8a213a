/** What the form of a project's check has of its own. */
@NullMarked
package partproof.web.project;

import org.jspecify.annotations.NullMarked;
