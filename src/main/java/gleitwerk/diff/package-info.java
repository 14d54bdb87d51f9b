/** What an edit changes, for any customer. */
@NullMarked
package gleitwerk.diff;

import org.jspecify.annotations.NullMarked;
