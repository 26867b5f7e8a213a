/** The routes that describe the server: its health and its API. */
@NullMarked
package partproof.web.api;

import org.jspecify.annotations.NullMarked;
