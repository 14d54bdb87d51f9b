/** A calculation as text and JSON. These render what it holds and never calculate. */
@NullMarked
package gleitwerk.report;

import org.jspecify.annotations.NullMarked;
