/** Moving an index to another series: the methods side by side, the rule that is written, and the letter. */
@NullMarked
package gleitwerk.web.change;

import org.jspecify.annotations.NullMarked;
