/** Drools decides which series, which periods and which rebasing apply. The answer is a {@link gleitwerk.rules.Plan}. */
@NullMarked
package gleitwerk.rules;

import org.jspecify.annotations.NullMarked;
