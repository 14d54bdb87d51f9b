/** The command line: one small class for each command. */
@NullMarked
package gleitwerk.cli;

import org.jspecify.annotations.NullMarked;
