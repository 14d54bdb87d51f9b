/** What a price reads and rests on, as the engine recorded it while working the price out. */
@NullMarked
package gleitwerk.trace;

import org.jspecify.annotations.NullMarked;
