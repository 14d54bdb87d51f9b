/** JSON with comments, read so that every value knows its place in the file. */
@NullMarked
package gleitwerk.json;

import org.jspecify.annotations.NullMarked;
