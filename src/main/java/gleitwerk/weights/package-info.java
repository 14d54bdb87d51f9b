/** How much of a price is fixed, and how much follows the supplier's costs and the heat market. */
@NullMarked
package gleitwerk.weights;

import org.jspecify.annotations.NullMarked;
