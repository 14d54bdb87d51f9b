/** The stored series, and the ways in for new values. */
@NullMarked
package gleitwerk.web.series;

import org.jspecify.annotations.NullMarked;
