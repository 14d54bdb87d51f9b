package gleitwerk.presentation;

/** An item of a list that templates read as {@code {{text}}}. */
public record Sentence(String text) {}
