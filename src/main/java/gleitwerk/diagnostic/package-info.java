/** What Gleitwerk says when input is wrong: one type of message, one way to render it. */
@NullMarked
package gleitwerk.diagnostic;

import org.jspecify.annotations.NullMarked;
