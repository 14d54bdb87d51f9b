/** The workbench: pages and a JSON API on a workspace's own files, for one user on their own machine. */
@NullMarked
package gleitwerk.web;

import org.jspecify.annotations.NullMarked;
