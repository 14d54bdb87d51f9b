/** The configurator. */
@NullMarked
package gleitwerk.web.editor;

import org.jspecify.annotations.NullMarked;
