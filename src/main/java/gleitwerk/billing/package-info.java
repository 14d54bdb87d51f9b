/** The cost of a period, and the prices of many customers without their derivations. */
@NullMarked
package gleitwerk.billing;

import org.jspecify.annotations.NullMarked;
