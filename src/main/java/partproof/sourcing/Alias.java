package partproof.sourcing;

import partproof.part.Stamp;

/** Another name of a part, such as a house number or an order code. */
public record Alias(String code, Stamp stamp) {}
