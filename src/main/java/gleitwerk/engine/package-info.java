/** From a contract, its plans and its readings to a {@link gleitwerk.pricing.Calculation}. */
@NullMarked
package gleitwerk.engine;

import org.jspecify.annotations.NullMarked;
