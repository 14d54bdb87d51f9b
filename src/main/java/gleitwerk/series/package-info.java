/** Index values with all their published versions, and their means over a window. */
@NullMarked
package gleitwerk.series;

import org.jspecify.annotations.NullMarked;
