package partproof.part;

/** The text as printed, and where. From prose it is a short excerpt, not the sentence. */
public record Evidence(Place place, String text) {}
