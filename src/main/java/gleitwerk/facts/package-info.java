/** The things that a price rests on, in a form that can be compared, stored in a contract, and read out in any language. */
@NullMarked
package gleitwerk.facts;

import org.jspecify.annotations.NullMarked;
