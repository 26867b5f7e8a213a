/** Checking a controller's configuration, and drawing what it sends. */
@NullMarked
package partproof.web.controller;

import org.jspecify.annotations.NullMarked;
