/** Everything that Gleitwerk says to a tariff expert, in German and English. The words are in {@code resources/gleitwerk/messages}. */
@NullMarked
package gleitwerk.message;

import org.jspecify.annotations.NullMarked;
