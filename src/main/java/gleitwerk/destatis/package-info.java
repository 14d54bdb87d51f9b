/** Brings index values into a workspace: from Destatis' downloads, from people's own tables, and from GENESIS-Online. */
@NullMarked
package gleitwerk.destatis;

import org.jspecify.annotations.NullMarked;
