/** Prices before their index values are published. */
@NullMarked
package gleitwerk.forecast;

import org.jspecify.annotations.NullMarked;
