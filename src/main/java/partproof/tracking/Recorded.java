package partproof.tracking;

/**
 * A reel after a request.
 *
 * @param added false if the request repeated an earlier one, and so changed nothing
 */
public record Recorded(JudgedReel reel, boolean added) {}
