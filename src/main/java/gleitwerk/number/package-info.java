/** Exact numbers: rationals, the decimals that they are written with, and rounding. */
@NullMarked
package gleitwerk.number;

import org.jspecify.annotations.NullMarked;
