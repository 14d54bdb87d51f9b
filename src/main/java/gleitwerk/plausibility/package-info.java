/** What a careful clerk would notice in a clause before any index is read. */
@NullMarked
package gleitwerk.plausibility;

import org.jspecify.annotations.NullMarked;
