/** The gate for a workspace: its checks, its warnings, and what an edit changes. */
@NullMarked
package gleitwerk.audit;

import org.jspecify.annotations.NullMarked;
