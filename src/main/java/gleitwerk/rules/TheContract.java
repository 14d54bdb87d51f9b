package gleitwerk.rules;

/** The fact that names the contract; a variant has one for each contract that it is based on too. A rule that matches it beats the general rules. */
public record TheContract(String id) {}
