package partproof.sourcing.choice;

/**
 * What a choice is asked for, as typed. Any of it may be blank.
 *
 * @param part the part in use; with a design, also one of its designators
 * @param quantity in pieces
 * @param firmware the one to give settings for, in place of the design's
 */
public record Need(
    String query, String part, String design, String quantity, String currency, String firmware) {}
