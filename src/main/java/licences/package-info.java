/** A step of the build, which is in no jar. {@link licences.ThirdParty} collects the licences of all that is bundled. */
@NullMarked
package licences;

import org.jspecify.annotations.NullMarked;
