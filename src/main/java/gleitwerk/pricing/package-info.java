/** What can be asked about a price, and the answers that outputs render. The package {@code engine} works them out. */
@NullMarked
package gleitwerk.pricing;

import org.jspecify.annotations.NullMarked;
