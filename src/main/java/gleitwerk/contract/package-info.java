/** What a contract says, and how its JSON file is read and validated. Nothing here calculates. */
@NullMarked
package gleitwerk.contract;

import org.jspecify.annotations.NullMarked;
