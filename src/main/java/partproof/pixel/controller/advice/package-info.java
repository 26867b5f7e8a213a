/** Settings that would pass, each tried against the rules before it is offered. */
@NullMarked
package partproof.pixel.controller.advice;

import org.jspecify.annotations.NullMarked;
