/** Prices or bills a customer list of any length, streaming, on all cores. */
@NullMarked
package gleitwerk.batch;

import org.jspecify.annotations.NullMarked;
