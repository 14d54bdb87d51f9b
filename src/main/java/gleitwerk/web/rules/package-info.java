/** Reading and editing rules. */
@NullMarked
package gleitwerk.web.rules;

import org.jspecify.annotations.NullMarked;
