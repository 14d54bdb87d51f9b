/** Two contracts side by side: prices, weights and bills. */
@NullMarked
package gleitwerk.compare;

import org.jspecify.annotations.NullMarked;
