/** Price sheets and letters that a customer can recompute, made from a calculation and replaceable templates. */
@NullMarked
package gleitwerk.documents;

import org.jspecify.annotations.NullMarked;
