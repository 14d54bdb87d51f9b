/** Customer lists: reading, pricing and comparing them, and keeping them out of the workspace. */
@NullMarked
package gleitwerk.web.customers;

import org.jspecify.annotations.NullMarked;
