/** The client of Destatis' GENESIS-Online service. */
@NullMarked
package gleitwerk.genesis;

import org.jspecify.annotations.NullMarked;
