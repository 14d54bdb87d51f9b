/** Days, months, quarters and years, as statistics and price sheets write them. */
@NullMarked
package gleitwerk.period;

import org.jspecify.annotations.NullMarked;
