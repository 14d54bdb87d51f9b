/** Doing a piece of work once, safely across threads. */
@NullMarked
package gleitwerk.memo;

import org.jspecify.annotations.NullMarked;
