/** A folder of contracts, rules and series, joined with the built-in files. */
@NullMarked
package gleitwerk.workspace;

import org.jspecify.annotations.NullMarked;
