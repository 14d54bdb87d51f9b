/** Formulas as price sheets print them: read into an immutable tree, and evaluated exactly. */
@NullMarked
package gleitwerk.formula;

import org.jspecify.annotations.NullMarked;
