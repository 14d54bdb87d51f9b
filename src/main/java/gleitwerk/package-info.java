/** Gleitwerk prices district-heating contracts. Start at {@link gleitwerk.Gleitwerk}. */
@NullMarked
package gleitwerk;

import org.jspecify.annotations.NullMarked;
