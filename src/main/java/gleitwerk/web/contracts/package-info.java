/** The overview, and the page of a contract with its forecast and settling. */
@NullMarked
package gleitwerk.web.contracts;

import org.jspecify.annotations.NullMarked;
