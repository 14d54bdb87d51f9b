/** The one reader of tabular files: series, downloads and customer lists, however they were saved. */
@NullMarked
package gleitwerk.table;

import org.jspecify.annotations.NullMarked;
