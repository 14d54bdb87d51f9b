package gleitwerk.rules;

/** The fact that names the contract. A rule that matches it beats the general rules. */
public record TheContract(String id) {}
