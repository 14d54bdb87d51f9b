/** The gate for a workspace: its checks and its warnings. */
@NullMarked
package gleitwerk.audit;

import org.jspecify.annotations.NullMarked;
