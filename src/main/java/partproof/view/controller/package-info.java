/** The pictures of a controller's signals. */
@NullMarked
package partproof.view.controller;

import org.jspecify.annotations.NullMarked;
