/** What documents and the workbench share, so that a page and a price sheet show a derivation alike. */
@NullMarked
package gleitwerk.presentation;

import org.jspecify.annotations.NullMarked;
