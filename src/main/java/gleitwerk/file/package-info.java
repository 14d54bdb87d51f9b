/** Users' files as bytes and text: where they come from, how they are decoded, and how they are written safely. */
@NullMarked
package gleitwerk.file;

import org.jspecify.annotations.NullMarked;
