/** What all pages of the workbench share: the live workspace, the frame, and the way from a request to a page. */
@NullMarked
package gleitwerk.web.site;

import org.jspecify.annotations.NullMarked;
