package gleitwerk.rules;

/**
 * The fact by which {@code check} shows an index to the rules.
 *
 * @param series the one that it reads after every change that the rules know
 * @param baseYear 0 for a series without one
 * @param sourced whether the contract or a catalog says where it is published
 */
public record ReviewedIndex(String name, String series, int baseYear, boolean sourced) {}
