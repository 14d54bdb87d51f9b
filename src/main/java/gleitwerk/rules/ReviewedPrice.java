package gleitwerk.rules;

import java.util.Set;

/**
 * The fact by which {@code check} shows a price to the rules.
 *
 * @param priceUnit so named because "unit" is a keyword of DRL
 * @param energy whether it is charged on the heat used
 * @param indexed whether its formula follows an index other than a statutory figure
 * @param roles of all indices behind it
 */
public record ReviewedPrice(String name, String priceUnit, boolean energy, boolean indexed, Set<String> roles) {
    public boolean lacks(String role) {
        return !roles.contains(role);
    }
}
