package partproof.part;

/** The document that a revision was read from: its file name and checksum. */
public record Source(String name, String sha256) {}
