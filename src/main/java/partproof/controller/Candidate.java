package partproof.controller;

/** One chip and version that the file could be for, and what they would send. */
record Candidate(String chip, String version, Timing timing) {}
