/** Finds series in any table: which cells are periods and values, what they are called, and on which base. */
@NullMarked
package gleitwerk.layout;

import org.jspecify.annotations.NullMarked;
