/** Stores values that were found as new versions, and says what that changes. */
@NullMarked
package gleitwerk.importing;

import org.jspecify.annotations.NullMarked;
